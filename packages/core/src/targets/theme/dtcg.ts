import { round } from '../../base/math.ts'
import { keysOf, recordOf } from '../../base/records.ts'
import { type Design, GRADIENTS } from '../../brand/design.ts'
import { readColor, toBytes, toHex } from '../../color/color.ts'
import type { Stops } from '../../color/gradients.ts'
import { STEPS } from '../../color/theme/scale.ts'
import { MODES, SCALE_NAMES, TOKENS } from '../../color/theme/tokens.ts'

/** In sRGB, which every design tool imports. */
function colorValue(css: string) {
  const components = toBytes(css).map((byte) => round(byte / 255, 5))
  return { colorSpace: 'srgb', components, alpha: readColor(css).alpha, hex: toHex(css) }
}

const color = (css: string) => ({ $type: 'color', $value: colorValue(css) })

const gradient = (stops: Stops) => ({
  $type: 'gradient',
  $value: stops.map((stop, index) => ({ color: colorValue(stop), position: index / (stops.length - 1) })),
})

/** The design in the Design Tokens Community Group's format, 2025.10. */
export function designTokens(design: Design) {
  const { radius, fonts, scales, gradients } = design
  return {
    color: recordOf(SCALE_NAMES, (name) => recordOf(STEPS, (step) => color(scales[name][step]))),
    ...recordOf(MODES, (mode) => ({
      ...recordOf(TOKENS, (token) => color(design[mode][token])),
      ...(design[mode].brand && { brand: color(design[mode].brand) }),
    })),
    gradient: recordOf(MODES, (mode) => recordOf(GRADIENTS, (name) => gradient(gradients[mode][name]))),
    radius: {
      $type: 'dimension',
      $value: { value: Number.parseFloat(radius), unit: radius.endsWith('rem') ? 'rem' : 'px' },
    },
    font: recordOf(keysOf(fonts), (role) => ({ $type: 'fontFamily', $value: fonts[role] })),
  }
}
