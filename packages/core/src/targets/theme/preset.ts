import { jsValue } from '../../base/quote.ts'
import { keysOf, recordOf } from '../../base/records.ts'
import { type Design, GRADIENTS } from '../../brand/design.ts'
import { toHex } from '../../color/color.ts'
import { STEPS } from '../../color/theme/scale.ts'
import { namesIn, SCALE_NAMES, TOKENS, type Token } from '../../color/theme/tokens.ts'
import type { ThemeSettings } from '../../config/options/theme.ts'
import { NOTICE } from '../../graphics/asset.ts'
import { DARK_SELECTORS, RADII, radiusCss, variableOf } from './css.ts'

/** The Tailwind 3 preset that turns `theme.css` into utilities. */
export function tailwindPreset(design: Design, { darkMode = 'class' }: ThemeSettings): string {
  const colorOf = (token: Token | 'brand') => `hsl(var(${variableOf(token, 'tailwind3')}))`
  const colors = {
    ...recordOf(namesIn(design.light), (token) => ({ DEFAULT: colorOf(token) })),
    ...recordOf(SCALE_NAMES, (name) => {
      const token = TOKENS.find((other) => other === name)
      return { ...recordOf(STEPS, (step) => toHex(design.scales[name][step])), DEFAULT: token && colorOf(token) }
    }),
  }
  const extend = {
    colors,
    textColor: { primary: { DEFAULT: colorOf('primary-text') } },
    backgroundImage: Object.fromEntries(GRADIENTS.map((name) => [`gradient-${name}`, `var(--gradient-${name})`])),
    borderRadius: recordOf(keysOf(RADII), (name) => radiusCss(RADII[name])),
    fontFamily: recordOf(keysOf(design.fonts), (role) => `var(--font-${role})`),
  }
  const preset = { darkMode: darkMode === 'media' ? 'media' : ['class', DARK_SELECTORS[darkMode]], theme: { extend } }
  return `// ${NOTICE}\nmodule.exports = ${jsValue(preset, 2)}\n`
}
