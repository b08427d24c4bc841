import { BrandkitError } from '../../base/problems.ts'
import { keysOf } from '../../base/records.ts'
import { parseColor, toHex } from '../../color/color.ts'
import { escapeMarkdown, markdownTable } from '../../targets/guide/markdown.ts'
import { CRITERIA, type Criterion, type Verdict } from './criteria.ts'

/** Those without a default must be answered. */
export const QUESTIONS = {
  purpose: { ask: 'What does the app do?' },
  audience: { ask: 'Who is it for?', otherwise: 'everyone' },
  concept: { ask: 'The one thing that the icon shows?' },
  colors: { ask: 'Its colours, as exact values?' },
  rivals: { ask: 'Rivals that it must differ from?', otherwise: 'none' },
  logo: { ask: 'An existing logo to stay close to, as a file?', otherwise: 'none' },
  style: { ask: 'Its style?', otherwise: 'flat, geometric' },
  backdrop: { ask: 'Its background?', otherwise: 'one solid colour' },
  depth: { ask: 'How much depth?', otherwise: 'subtle' },
} satisfies Record<string, { ask: string; otherwise?: string }>

export type IconBrief = Record<keyof typeof QUESTIONS, string>
export type Verdicts = Record<Criterion, Verdict>

export function colorsIn(answer: string): string[] {
  const words = answer.match(/#\w+|\w+\([^)]*\)|[^\s,;]+/g)?.filter((word) => word !== 'and') ?? []
  const unknown = words.find((word) => !parseColor(word))
  if (words.length && !unknown) return words.map(toHex)
  throw new BrandkitError(
    'invalid-color',
    `"${unknown ?? ''}" is not an exact colour.`,
    'List values such as "#e8482b, #ffffff".',
  )
}

/** What goes with a prompt, in the order in which it is attached. */
export interface Attached {
  /** An earlier icon, which is to be edited. */
  icon?: boolean
  /** The logo to stay close to. */
  logo?: boolean
  /** What was found wrong with the earlier icon. */
  fault?: string
}

/** `changes` are the corrections of earlier rounds, in order. */
export function iconPrompt(brief: IconBrief, changes: readonly string[], { icon, logo, fault }: Attached = {}): string {
  const reference = logo ? `the logo in the ${icon ? 'second ' : ''}attached image` : brief.logo
  const prompt = {
    task: icon
      ? `Edit the app icon in the ${logo ? 'first ' : ''}attached image. Keep all that the corrections do not name.`
      : 'Draw one app icon.',
    app: { does: brief.purpose, audience: brief.audience },
    subject: brief.concept,
    colors: colorsIn(brief.colors),
    style: brief.style,
    backdrop: brief.backdrop,
    depth: brief.depth,
    stay_close_to: brief.logo === 'none' ? undefined : reference,
    differ_from: brief.rivals === 'none' ? undefined : brief.rivals,
    format: { shape: 'square, 1024 by 1024', full_bleed: true, text: 'none', rounded_corners: false, mock_up: false },
    found_wrong: fault,
    corrections: changes.length ? changes : undefined,
  }
  return JSON.stringify(prompt, null, 2)
}

/** The fence is longer than any run of backticks that the answers hold. */
export function promptPage(title: string, lead: string, prompt: string): string {
  const fence = '`'.repeat(Math.max(2, ...(prompt.match(/`+/g) ?? []).map((run) => run.length)) + 1)
  return `# ${title}\n\n${lead}\n\n${fence}json\n${prompt}\n${fence}\n`
}

export const briefPage = (brief: IconBrief): string =>
  `# Brief\n\n${markdownTable(
    ['Question', 'Answer'],
    keysOf(QUESTIONS).map((key) => [QUESTIONS[key].ask, escapeMarkdown(brief[key])]),
  )}\n`

export const scoreOf = (verdicts: Verdicts): number => Object.values(verdicts).filter(({ passes }) => passes).length

export function critiquePage(round: string, verdicts: Verdicts, outcome: string): string {
  const rows = keysOf(CRITERIA).map((key) => {
    const { passes, evidence } = verdicts[key]
    return [
      CRITERIA[key].title,
      passes === undefined ? 'not judged' : passes ? 'pass' : 'fail',
      escapeMarkdown(evidence),
    ]
  })
  return `# Critique ${round}\n\n![The icon at 256, 128, 64, 48, 32 and 16 px](${round}-sizes.png)\n\n${markdownTable(['Criterion', 'Result', 'Evidence'], rows)}\n\n${scoreOf(verdicts)} of 8 pass. ${outcome}\n`
}

export const VARIANT_CHANGES = {
  dark: 'Keep the attached icon’s subject exactly, and put it on near-black (#111113), lightening it only as far as it needs to show.',
  tinted: 'Keep the attached icon’s subject exactly, in greys alone, light on pure black.',
  badge:
    'Keep the attached icon exactly, and add one plain band in a contrasting colour across its lower fifth, with no text.',
}
