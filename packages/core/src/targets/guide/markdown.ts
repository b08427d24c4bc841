import type { Identity } from '../../brand/brand.ts'
import { type Design, GRADIENTS } from '../../brand/design.ts'
import { toHex } from '../../color/color.ts'
import { gradientCss } from '../../color/gradients.ts'
import { SCALE_NAMES, TOKENS } from '../../color/theme/tokens.ts'
import type { Config } from '../../config/types.ts'
import { NOTICE } from '../../graphics/asset.ts'
import { EMPTY_NOTES } from './notes.ts'
import { DONTS, DOS, ROLES, rationaleOf, voiceOf } from './words.ts'

export const escapeMarkdown = (text: string): string => text.replace(/[\\`*_[\]<>|#&~]/g, '\\$&')

export const markdownTable = (head: string[], rows: string[][]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')

const list = (items: string[]) => items.map((item) => `- ${item}`).join('\n')

export function brandMarkdown(identity: Identity, design: Design, config: Config): string {
  const { name, tagline, fonts } = identity
  const { audience, voices } = voiceOf(config)
  return `# ${escapeMarkdown(name)}
${tagline ? `\n> ${escapeMarkdown(tagline)}\n` : ''}
${NOTICE} Only the notes at the end are yours to edit.

${escapeMarkdown(rationaleOf(identity, config))}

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
