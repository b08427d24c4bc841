import type { Identity } from '../../brand/brand.ts'
import { type Design, GRADIENTS } from '../../brand/design.ts'
import { toHex } from '../../color/color.ts'
import { gradientCss } from '../../color/gradients.ts'
import { SCALE_NAMES, TOKENS } from '../../color/theme/tokens.ts'
import { LAYOUTS } from '../../config/options/lockups.ts'
import type { Config } from '../../config/types.ts'
import { NOTICE } from '../../graphics/asset.ts'
import { kitPathOf } from '../flat.ts'
import { EMPTY_NOTES } from './notes.ts'
import { DONTS, DOS, LAYOUT_USES, ROLES, rationaleOf, voiceOf } from './words.ts'

export const escapeMarkdown = (text: string): string => text.replace(/[\\`*_[\]<>|#&~]/g, '\\$&')

export const markdownTable = (head: string[], rows: string[][]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')

const list = (items: string[]) => items.map((item) => `- ${item}`).join('\n')

/** `paths` are those of the kit's other files. */
function logoFiles(paths: string[], config: Config): string {
  if (!paths.includes('logos/mark-color.svg'))
    return 'Make its files with `brandkit generate --targets logos`, and never redraw it.'
  const rows = LAYOUTS.map((layout) => [
    `\`${kitPathOf(`logos/${layout}-color.svg`, config)}\``,
    `\`${kitPathOf(`logos/${layout}-dark.svg`, config)}\``,
    LAYOUT_USES[layout].use,
    LAYOUT_USES[layout].smallest,
  ])
  const lead =
    'Use these files from the kit’s folder as they are. For one colour, each has a `-black` and a `-white` form.'
  return `${lead}\n\n${markdownTable(['On light', 'On dark', 'Use', 'Smallest'], rows)}`
}

export function brandMarkdown(identity: Identity, design: Design, config: Config, paths: string[]): string {
  const { name, tagline, fonts } = identity
  const { audience, voices } = voiceOf(config)
  return `# ${escapeMarkdown(name)}
${tagline ? `\n> ${escapeMarkdown(tagline)}\n` : ''}
${NOTICE} Only the notes at the end are yours to edit.

${escapeMarkdown(rationaleOf(identity, config))}

## Logo

${logoFiles(paths, config)}

## Palette

${markdownTable(
  ['Token', 'Light', 'Dark', 'For'],
  ROLES.map(([token, role]) => [`\`${token}\``, toHex(design.light[token]), toHex(design.dark[token]), role]),
)}

Scales run from 50 to 950, as in \`bg-primary-700\`: ${SCALE_NAMES.join(', ')}.

## Tokens

Each is a CSS variable, and a Tailwind colour of the same name. The corner radius is ${design.radius}.

${markdownTable(
  ['Token', 'Light', 'Dark'],
  TOKENS.map((token) => [`\`--${token}\``, design.light[token], design.dark[token]]),
)}

## Type

${list([`Headings (\`font-heading\`): ${escapeMarkdown(fonts.heading)}`, `Text (\`font-sans\`): ${escapeMarkdown(fonts.sans)}`, `Code and figures (\`font-mono\`): ${escapeMarkdown(fonts.mono)}`])}

## Gradients

${list(GRADIENTS.map((gradient) => `\`--gradient-${gradient}\`, ${gradient === 'bg' ? 'behind a page' : 'for one highlight in a view'}: \`${gradientCss(design.gradients.light[gradient])}\``))}

## Tone and voice

${audience}

${list(voices.map(({ mood, tone, say, avoid }) => `**${mood}:** ${tone} Say “${say}”, not “${avoid}”`))}

## Do

${list(DOS)}

## Don’t

${list(DONTS)}

## Notes

${EMPTY_NOTES}
`
}
