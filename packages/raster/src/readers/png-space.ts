import { readPngChunks } from '@brandkit/core/internal/config'

// sharp applies a PNG's ICC profile, but none of the other chunks that give a colour space.
// Which of them wins, and what each code means, is as measured in Chromium 156.

/** The x and y of white, red, green and blue, in the order of a `cHRM` chunk. */
export type Chromaticities = readonly number[]

export interface ColorSpace {
  /** From a channel's value to linear light, both from 0 to 1. */
  toLinear(value: number): number
  chromaticities: Chromaticities
}

const D65 = [0.3127, 0.329]
const ILLUMINANT_C = [0.31, 0.316]
const SMPTE_C = [...D65, 0.63, 0.34, 0.31, 0.595, 0.155, 0.07]
const P3 = [0.68, 0.32, 0.265, 0.69, 0.15, 0.06]
export const SRGB: Chromaticities = [...D65, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06]

/** By their codes in ITU-T H.273. */
const PRIMARIES: Record<number, Chromaticities> = {
  1: SRGB,
  4: [...ILLUMINANT_C, 0.67, 0.33, 0.21, 0.71, 0.14, 0.08],
  5: [...D65, 0.64, 0.33, 0.29, 0.6, 0.15, 0.06],
  6: SMPTE_C,
  7: SMPTE_C,
  8: [...ILLUMINANT_C, 0.681, 0.319, 0.243, 0.692, 0.145, 0.049],
  9: [...D65, 0.708, 0.292, 0.17, 0.797, 0.131, 0.046],
  10: [1 / 3, 1 / 3, 1, 0, 0, 1, 0, 0],
  11: [0.314, 0.351, ...P3],
  12: [...D65, ...P3],
  22: [...D65, 0.63, 0.34, 0.295, 0.605, 0.155, 0.077],
}

const power = (exponent: number) => (value: number) => value ** exponent
const video = power(2.4)

/** Also by H.273. The two HDR curves, 16 and 18, are left out: they need tone mapping. */
const CURVES: Record<number, ColorSpace['toLinear']> = {
  1: video,
  4: power(2.2),
  5: power(2.8),
  6: video,
  7: (value) => (value < 0.0913 ? value / 4 : ((value + 0.1115) / 1.1115) ** (1 / 0.45)),
  8: power(1),
  11: video,
  13: (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4),
  14: video,
  15: video,
  17: (value) => (52.37 / 48) * value ** 2.6,
}

/** The numbers in `gAMA` and `cHRM` are in units of 1/100,000. */
function numbersIn(data: Uint8Array | undefined, count: number): number[] | undefined {
  if (data?.length !== count * 4) return undefined
  const view = new DataView(data.buffer, data.byteOffset, data.length)
  return Array.from({ length: count }, (_, index) => view.getUint32(index * 4) / 1e5)
}

/** The colour space of a PNG, unless that is sRGB or its ICC profile's. */
export function colorSpaceOf(file: Uint8Array): ColorSpace | undefined {
  const chunks = readPngChunks(file)
  const chunk = (name: string) => chunks.find(({ type }) => type === name)?.data
  const [primaries = 0, curve = 0, , isFullRange] = chunk('cICP') ?? []
  if (PRIMARIES[primaries] && CURVES[curve] && isFullRange)
    return { toLinear: CURVES[curve], chromaticities: PRIMARIES[primaries] }
  const [gamma] = numbersIn(chunk('gAMA'), 1) ?? []
  if (!gamma || chunk('iCCP') || chunk('sRGB')) return undefined
  const chromaticities = numbersIn(chunk('cHRM'), 8)
  // On its own, a gamma within 5% of the usual one stands for sRGB.
  if (!chromaticities && Math.abs(gamma * 2.2 - 1) < 0.05) return undefined
  return { toLinear: power(1 / gamma), chromaticities: chromaticities ?? SRGB }
}
