export const capital = (text: string): string => text.replace(/^./u, (first) => first.toUpperCase())

/** Such as "1 file" or "3 files". */
export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`

/** Text as it is shown: line breaks and tabs become spaces, and control characters go. */
export const oneLine = (value: string): string =>
  value
    .replace(/[\t\n\r\u2028\u2029 ]+/g, ' ')
    .replace(/\p{Cc}(\[[\d;]*m)?/gu, '')
    .trim()
