import type { Category, Mood, Palette, UserConfig } from '@brandkit/core'
import type { LogoSettings, PairName } from '@brandkit/core/internal'
import { get, set } from 'idb-keyval'
import { useLayoutEffect, useState } from 'preact/hooks'

export interface State {
  step: number
  dark: boolean
  name: string
  tagline: string
  url?: string
  category: Category
  moods: Mood[]
  references: string
  /** The brief's reference colours, once they have been looked up. */
  referenceColors: string[]
  /** Every set of palettes that was shown, so that there is a way back. */
  rounds: Palette[][]
  palette?: Palette
  /** A typed colour, in place of a palette. */
  color?: string
  fonts?: PairName
  source: 'letter' | 'icon' | 'emoji' | 'concept' | 'file'
  letter: string
  icon: string
  emoji: string
  tile: Omit<LogoSettings, 'src' | 'letter' | 'icon' | 'emoji'>
  conceptSeed: number
  concept?: { svg: string; small: string; rationale: string }
  /** In base64. */
  file?: { id: number; name: string; content: string }
  /** The project's frameworks. Not there on a static site. */
  frameworks?: string[]
}

export interface StepProps {
  state: State
  update(changes: Partial<State>): void
}

const KEY = 'brandkit-studio-1'

const START: State = {
  step: 0,
  dark: matchMedia('(prefers-color-scheme: dark)').matches,
  name: '',
  tagline: '',
  category: 'tooling',
  moods: ['minimal'],
  references: '',
  referenceColors: [],
  rounds: [],
  source: 'letter',
  letter: '',
  icon: 'rocket',
  emoji: '🚀',
  tile: {},
  conceptSeed: 0,
}

/** The choices from before a reload. A logo can be more than sessionStorage holds, so it is kept in IndexedDB. */
export async function restore(): Promise<Partial<State> | undefined> {
  const text = sessionStorage.getItem(KEY)
  if (!text) return undefined
  const { fileId, ...state } = JSON.parse(text)
  // There is one place for a file, which another tab may have taken.
  const kept = fileId && (await get<State['file']>(KEY))
  return { ...state, file: kept && kept.id === fileId ? kept : undefined }
}

async function remember({ file, ...state }: State): Promise<void> {
  sessionStorage.setItem(KEY, JSON.stringify({ ...state, fileId: file?.id }))
}

export const keepFile = (file: State['file']): Promise<void> => set(KEY, file).catch(() => {})

/** The choices so far, which survive a reload. */
export function useStudio(known: Partial<State>): StepProps {
  const [state, setState] = useState<State>({ ...START, ...known })
  useLayoutEffect(() => void remember(state).catch(() => {}), [state])
  return { state, update: (changes) => setState((present) => ({ ...present, ...changes })) }
}

export const nameOf = (state: State): string => state.name.trim() || 'Untitled'

const encode = (text: string) => btoa(String.fromCharCode(...new TextEncoder().encode(text)))

/** The logo's files by name, in base64. */
export function filesOf({ source, file, concept }: State): Record<string, string> {
  if (source === 'concept' && concept)
    return { 'logo.svg': encode(concept.svg), 'logo-small.svg': encode(concept.small) }
  return source === 'file' && file ? { [file.name]: file.content } : {}
}

export function configOf(state: State): UserConfig {
  const { source, tile, letter, icon, emoji, palette, color, category, moods, fonts, url } = state
  const [src, small] = Object.keys(filesOf(state))
  const sign =
    source === 'icon' ? { icon } : source === 'emoji' ? { emoji } : { letter: letter.trim() || (true as const) }
  return {
    name: nameOf(state),
    tagline: state.tagline.trim() || undefined,
    url,
    logo: src ? (small ? { src, small } : src) : { ...sign, ...tile },
    color: palette ? undefined : color,
    fonts,
    category,
    moods,
    rationale: source === 'concept' ? state.concept?.rationale : undefined,
    theme: palette && { seeds: palette.seeds },
  }
}
