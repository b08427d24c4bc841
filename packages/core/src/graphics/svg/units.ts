import { formatNumber } from './tree.ts'

const PIXELS_PER_UNIT = { px: 1, pt: 96 / 72, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, rem: 16 }
const DEGREES_PER_UNIT = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }
const DIMENSION = /([+-]?(?:\d{1,20}\.?\d{0,20}|\.\d{1,20})(?:e[+-]?\d+)?)([a-z]+)/gi

/** Turns lengths into pixels and angles into degrees, without units: renderers disagree on the rest. */
export function stripUnits(value: string, fontSize = 16): string {
  return value.replace(DIMENSION, (whole, amount: string, unit: string) => {
    const units: Record<string, number> = { ...PIXELS_PER_UNIT, ...DEGREES_PER_UNIT, em: fontSize, ex: fontSize / 2 }
    const factor = units[unit.toLowerCase()]
    return typeof factor === 'number' ? formatNumber(Number(amount) * factor) : whole
  })
}
