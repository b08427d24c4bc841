import { BrandkitError } from '../../base/problems.ts'
import { mergeSettings } from '../../base/records.ts'
import { didYouMean } from '../../base/suggest.ts'
import type { Preset, SocialSettings, WithDateAsText } from '../../config/options/social.ts'

/** Gives a preset its types in an editor. It is checked when it is used. */
export function definePreset(preset: Preset): Preset {
  return preset
}

const PRESETS: Record<string, Preset> = {
  minimal: { summary: 'Near-black, with a soft glow of the brand colour', glow: true },
  terminal: {
    summary: 'Monospace, with a glow, scanlines and corner brackets',
    fonts: { title: 'mono', body: 'mono' },
    glow: { x: 0.5, y: 0.45, size: 0.55, opacity: 0.17 },
    scanlines: true,
    brackets: true,
  },
  light: { summary: 'White, with a blush of the brand colour', ground: 'light', glow: { opacity: 0.2 } },
  gradient: { summary: 'The brand colour, running into its neighbour', ground: 'brand', gradient: true },
  article: { summary: 'A headline with its author and date, on paper', ground: 'light', align: 'start', bar: true },
  docs: { summary: 'A section and a title, beside the symbol, large and pale', layout: 'docs', ground: 'light' },
  cover: { summary: 'A title over a photograph', layout: 'cover' },
  split: { summary: 'A title beside a picture', layout: 'split' },
  screenshot: {
    summary: 'A title beside a window, on the brand colour',
    layout: 'screenshot',
    ground: 'brand',
    gradient: true,
  },
}

export const presetsOf = (settings: SocialSettings = {}): Record<string, Preset> => ({
  ...PRESETS,
  ...settings.presets,
})

/** The preset with the config laid over it. Defaults are filled in where each value is used. */
export function applyPreset(
  settings: WithDateAsText<SocialSettings>,
  preset: string | Preset,
): WithDateAsText<SocialSettings> {
  const { preset: _preset, template, pages: _pages, ...own } = settings
  const known = presetsOf(settings)
  if (typeof preset === 'string' && !Object.hasOwn(known, preset)) {
    throw new BrandkitError(
      'invalid-config',
      `social.preset cannot be "${preset}".`,
      didYouMean(preset, Object.keys(known)),
    )
  }
  return {
    ...mergeSettings<WithDateAsText<SocialSettings>>((typeof preset === 'string' ? known[preset] : preset) ?? {}, own),
    template,
  }
}
