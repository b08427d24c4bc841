export const capital = (text: string): string => text.replace(/^./u, (first) => first.toUpperCase())

/** Such as "1 file" or "3 files". */
export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`
