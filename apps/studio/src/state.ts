import type { UserConfig } from '@brandkit/core'
import { logoSettingsOf } from '@brandkit/core/internal'
import { get, set } from 'idb-keyval'
import { useEffect, useLayoutEffect, useState } from 'preact/hooks'

export const VIEW_NAMES = ['Kit', 'Directions', 'Logo', 'Colour', 'Type', 'Icons', 'Cards', 'Save'] as const
export type ViewName = (typeof VIEW_NAMES)[number]

export interface StudioFile {
  bytes: Uint8Array
  /** Whether it was chosen here, and so is not in the project yet. */
  isNew: boolean
}

export interface State {
  view: ViewName
  dark: boolean
  /** All that is chosen here is in this, and nowhere else. */
  config: UserConfig
  /** By the paths that the config names. */
  files: Record<string, StudioFile>
  /** Changes whenever a file does. */
  filesId: number
  /** The project's config as it was, which fixes what directions may not change. */
  opened: UserConfig
  /** The project's frameworks. Not there on a static site. */
  frameworks?: string[]
}

export interface Studio {
  state: State
  update(changes: Partial<State>): void
  /** Sets the config's key at a path such as `web.padding`. Without a value, it goes. */
  set(path: string, value: unknown): void
}

const KEY = 'brandkit-studio-2'

/** Whether the config has more than the letter that stands in for no logo. */
export function hasLogo({ logo }: UserConfig): boolean {
  const { letter, ...others } = logoSettingsOf({ logo })
  return typeof letter === 'string' || Object.values(others).some(Boolean)
}

export const startFrom = (known: Partial<State> & Pick<State, 'config'>): State => ({
  view: hasLogo(known.config) ? 'Kit' : 'Directions',
  dark: matchMedia('(prefers-color-scheme: dark)').matches,
  files: {},
  filesId: Date.now(),
  opened: known.config,
  ...known,
})

/** The choices from before a reload. Files can be more than sessionStorage holds, so they are kept in IndexedDB. */
export async function restore(): Promise<State | undefined> {
  const text = sessionStorage.getItem(KEY)
  const state: State | undefined = text ? JSON.parse(text) : undefined
  const kept = state && (await get<Pick<State, 'files' | 'filesId'>>(KEY))
  // There is one place for files, which another tab may have taken.
  return state && kept?.filesId === state.filesId ? { ...state, files: kept.files } : undefined
}

/** A copy with one value changed, and without the objects that this leaves empty. */
function withValue(held: unknown, [key, ...inner]: string[], value: unknown): unknown {
  if (key === undefined) return value
  const present: Record<string, unknown> = typeof held === 'object' ? { ...held } : {}
  const entries = Object.entries({ ...present, [key]: withValue(present[key], inner, value) }).filter(
    ([, each]) => each !== undefined,
  )
  return entries.length ? Object.fromEntries(entries) : undefined
}

/** The choices so far, which survive a reload. A browser may refuse storage: the studio then works, and forgets. */
export function useStudio(start: State): Studio {
  const [state, setState] = useState(start)
  const { files, filesId } = state
  useEffect(() => void set(KEY, { files, filesId }).catch(() => {}), [filesId])
  useLayoutEffect(() => {
    Promise.resolve()
      .then(() => sessionStorage.setItem(KEY, JSON.stringify({ ...state, files: undefined })))
      .catch(() => {})
  }, [state])
  return {
    state,
    update: (changes) => setState((present) => ({ ...present, ...changes })),
    // Core checks the config wherever it is used.
    set: (path, value) =>
      setState((present) => ({ ...present, config: withValue(present.config, path.split('.'), value) ?? {} })),
  }
}

/** The state's files with some more. */
export const withFiles = ({ files }: State, added: Record<string, Uint8Array>): Pick<State, 'files' | 'filesId'> => ({
  files: {
    ...files,
    ...Object.fromEntries(Object.entries(added).map(([path, bytes]) => [path, { bytes, isNew: true }])),
  },
  filesId: Date.now(),
})

export const nameOf = ({ config }: State): string => config.name?.trim() || 'Untitled'

/** The config as it is drawn and saved. */
export const configOf = (state: State): UserConfig => ({
  ...state.config,
  name: nameOf(state),
  logo: state.config.logo ?? { letter: true },
})
