import type { Identity } from '../../brand/brand.ts'
import { type Mood, readBrief } from '../../color/palettes/brief.ts'
import type { Category } from '../../color/palettes/categories.ts'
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
  food: 'Readers are hungry, or soon will be. Say what is in it, what it costs and when they can have it.',
  health: 'Readers may be worried. Say what happens next in everyday words, and never promise a cure.',
  finance: 'People are trusting you with money. Give exact amounts, fees and dates before they act.',
  education: 'Readers are learning. Take one step at a time, and never call a thing easy.',
  shop: 'Readers are comparing. Give the price, the size and the day it arrives before the story.',
  travel: 'Readers are planning, or on their way. Give places, times and the whole price first.',
  business: 'Readers answer to someone else. Give the result, the cost and the date, in words that they can pass on.',
  home: 'Readers are letting you into their home. Say who comes, when, and what it will cost.',
  nature: 'Readers care where things come from. Name the place and the season, and claim only what you can show.',
  pets: 'Readers are trusting you with one of the family. Use the animal’s name, and say who looks after it.',
  sport: 'Readers want to get better. Praise effort, show progress in figures, and never shame.',
  beauty: 'Readers know their own taste. Describe the material and the feel, and never point at a flaw.',
  media: 'Readers have plenty else to enjoy. Lead with the work, and name who made it.',
  community: 'Readers give their time or money freely. Say what it did, and thank them plainly.',
}

const ANY_AUDIENCE = 'Write for someone who is new here. Use their words, and put what matters to them first.'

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
  return {
    audience: category ? AUDIENCES[brief.category] : ANY_AUDIENCE,
    voices: brief.moods.map((mood) => ({ mood, ...VOICES[mood] })),
  }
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
