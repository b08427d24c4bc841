import type { Declarations } from '../../base/css.ts'
import { slugOf } from '../../base/quote.ts'
import { keysOf, recordOf } from '../../base/records.ts'
import type { Identity } from '../../brand/brand.ts'
import { type Design, designOf, GRADIENTS } from '../../brand/design.ts'
import { fontAssets, readBrandFonts } from '../../brand/type/brand-fonts.ts'
import { gradientCss } from '../../color/gradients.ts'
import type { BrandTokens } from '../../color/theme/brand-tokens.ts'
import { weakLabelNote } from '../../color/theme/buttons.ts'
import { MODES } from '../../color/theme/tokens.ts'
import { jsonText } from '../../graphics/asset.ts'
import type { Plan } from '../target.ts'
import { fontCss, fontVariables, modeVariables, scaleVariables, themeCss, utilityVariables } from './css.ts'
import { designTokens } from './dtcg.ts'
import { tokensModule } from './module.ts'
import { tailwindPreset } from './preset.ts'

const withoutDashes = (variables: Declarations) =>
  Object.fromEntries(Object.entries(variables).map(([name, value]) => [name.slice(2), value]))

/**
 * shadcn makes a `--color-` utility of every colour that it is given, so the scales go in without that prefix.
 * It makes none of a gradient.
 */
function registryItem({ name }: Identity, design: Design) {
  const utilities = Object.entries(utilityVariables(design)).filter(([variable]) =>
    /^--(text-color|background-image)-/.test(variable),
  )
  const scales = Object.entries(scaleVariables(design)).map(([variable, value]) => [
    variable.replace('color-', ''),
    value,
  ])
  return {
    $schema: 'https://ui.shadcn.com/schema/registry-item.json',
    name: slugOf(name),
    type: 'registry:theme',
    cssVars: {
      theme: withoutDashes({ ...fontVariables(design), ...Object.fromEntries(utilities) }),
      light: withoutDashes({ ...modeVariables(design, 'light', 'tailwind4'), ...Object.fromEntries(scales) }),
      dark: withoutDashes(modeVariables(design, 'dark', 'tailwind4')),
    },
  }
}

/** The design as plain values, for code. */
function tokenValues({ light, dark, scales, gradients, radius, fonts }: Design): BrandTokens {
  return {
    light,
    dark,
    scales,
    gradients: recordOf(MODES, (mode) => recordOf(GRADIENTS, (name) => gradientCss(gradients[mode][name]))),
    radius,
    fonts: recordOf(keysOf(fonts), (role) => fontCss(fonts[role])),
  }
}

export const planTheme: Plan<Identity> = async ({ brand: identity, config: { theme: settings = {} }, warn, tools }) => {
  const design = designOf(identity, settings)
  for (const { code, message } of design.warnings ?? []) warn(code, message)
  const note = settings.light?.primary ? undefined : weakLabelNote(design.light)
  if (note) tools.note?.(note.code, note.message)
  const tokens = tokenValues(design)
  return [
    { path: 'theme.css', text: themeCss(design, settings) },
    ...(settings.format === 'tailwind3'
      ? [{ path: 'tailwind.preset.cjs', text: tailwindPreset(design, settings) }]
      : []),
    { path: 'tokens.json', text: jsonText(designTokens(design)) },
    { path: 'shadcn.json', text: jsonText(registryItem(identity, design)) },
    { path: 'tokens.ts', text: tokensModule(tokens), tokens },
    ...(settings.fonts ? fontAssets(await readBrandFonts(identity), 'fonts.css', 'fonts/') : []),
  ]
}
