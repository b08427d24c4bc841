import type { Identity } from '../../brand/brand.ts'
import { type Category, type Mood, readBrief } from '../../color/palettes/brief.ts'
import { wordsFor } from '../../color/palettes/compose.ts'
import type { Token } from '../../color/theme/tokens.ts'
import type { Layout } from '../../config/options/lockups.ts'
import type { Config } from '../../config/types.ts'

export const LAYOUT_USES: Record<Layout, { use: string; smallest: string }> = {
  horizontal: { use: 'The first choice: headers, documents and anywhere wide.', smallest: '20 px tall' },
  stacked: { use: 'For square or tall spaces, such as a title slide.', smallest: '64 px tall' },
  mark: { use: 'Where the name is near already, or there is no room for it.', smallest: '16 px' },
  wordmark: { use: 'In a line of other names, or where the mark is near.', smallest: '12 px tall' },
}

export const ROLES: [Token, string][] = [
  ['primary', 'The main action, and the brand itself'],
  ['primary-text', 'Links, and text in the brand colour'],
  ['background', 'The page'],
  ['card', 'Raised surfaces'],
  ['foreground', 'Text'],
  ['muted-foreground', 'Secondary text'],
  ['accent', 'Hover and selection'],
  ['destructive', 'Errors, and what cannot be undone'],
]

const AUDIENCES: Record<Category, string> = {
  defi: 'People are trusting you with money. Give exact amounts, fees and risks before they act, and never promise a return.',
  infra: 'Readers run production systems. Lead with what happens and what it costs, and give figures with their units.',
  consumer: 'Readers are busy, and are not experts. Use everyday words, and say what they get before how it works.',
  playful: 'Readers came for fun. Joke freely, but never in an error, a price or a setting.',
  ai: 'Readers have heard every large claim. Show a real result, and say what it cannot do.',
  creative: 'Readers have taste and work of their own. Let that work be the subject.',
  tooling: 'Readers are developers in the middle of a task. Show the command first, and explain after.',
}

const VOICES: Record<Mood, { tone: string; say: string; avoid: string }> = {
  minimal: {
    tone: 'Say it once, in the fewest words.',
    say: 'Saved.',
    avoid: 'Your changes have been successfully saved!',
  },
  bold: {
    tone: 'Make the claim, and stand by it.',
    say: 'Ship today.',
    avoid: 'This may help you ship somewhat sooner.',
  },
  warm: {
    tone: 'Write to one person, as a friend would.',
    say: 'Good to see you again.',
    avoid: 'User session resumed.',
  },
  calm: {
    tone: 'Never hurry or alarm the reader.',
    say: 'That did not save. Your work is still here.',
    avoid: 'Error! Act now!',
  },
  playful: {
    tone: 'Be light, and a little surprising.',
    say: 'Nothing here yet. Go on, make a mess.',
    avoid: 'No records found.',
  },
  serious: {
    tone: 'Be exact, and leave out the jokes.',
    say: 'The transfer arrives on 3 March.',
    avoid: 'Woohoo, it’s on its way!',
  },
  technical: { tone: 'Name things precisely, and give the numbers.', say: 'Built in 1.4 s.', avoid: 'Blazingly fast.' },
  premium: { tone: 'Be assured, and never shout.', say: 'Made to last.', avoid: 'Amazing deal, don’t miss out!' },
}

export function voiceOf({ category, moods }: Config) {
  const brief = readBrief({ category, moods })
  return { audience: AUDIENCES[brief.category], voices: brief.moods.map((mood) => ({ mood, ...VOICES[mood] })) }
}

/** The config's own rationale, or else what can truly be said from the brand's parts. */
export function rationaleOf({ name, color, fonts, logoColors }: Identity, { rationale }: Config): string {
  const source = logoColors.includes(color) ? ', taken from the logo,' : ''
  return (
    rationale ??
    `${name} is known by its mark and by one ${wordsFor(color).plain}. That colour${source} is kept exact, and the rest of the palette is built round it so that text is always readable. ${fonts.heading} carries the name.`
  )
}

export const DOS = [
  'Use the tokens by role, so that dark mode and contrast come with them.',
  'Use primary-text for links and coloured text, and primary for fills.',
  'Keep clear space round the logo: half its height on every side.',
  'Use the dark or white logo on dark surfaces.',
]
export const DONTS = [
  'Stretch, turn, recolour or shadow the logo.',
  'Retype the name in place of the wordmark.',
  'Put more than one primary action in a view.',
  'Set body text on the accent gradient.',
]
