import { isRecord } from '../base/records.ts'
import { categoryHint } from '../color/palettes/brief.ts'

/** A better fix than the field's own `hint`, for a value that makes sense but is not written as brandkit takes it. */
export function adviceFor(field: string, value: unknown, hint: string): string | undefined {
  const text = typeof value === 'string' ? value.trim() : ''
  if (hint.startsWith('Use a number') && /^\d*\.?\d+(px)?$/.test(text))
    return `${hint} Write it without quotes or a unit.`
  if (field.startsWith('targets') && /^(flutter|react-?native|capacitor|cordova|ionic)$/i.test(text))
    return 'Use "ios" and "android"; "brandkit apply" puts their files in place.'
  if (field === 'category' && text) return categoryHint(text)
  if (field === 'fonts' && text && !hint.startsWith('Did'))
    return `${hint} For another font, use { sans: "${text}" }, with its Fontsource package installed or as a file.`
  const isMoreThanColor = isRecord(value) || /gradient\(|\.(png|jpe?g|webp|avif|svg)$/i.test(text)
  if (field.endsWith('background') && isMoreThanColor)
    return `${hint} Under an app target such as "ios", it can also be { gradient: ["#f00", "#00f"] } or { image: "./sky.jpg" }.`
  return undefined
}
