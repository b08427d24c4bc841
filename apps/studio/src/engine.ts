import type { Warning } from '@brandkit/core'
import {
  type Brand,
  type BrandTools,
  browserEngine,
  completeBrand,
  createTools,
  type LoadedFile,
  type Logo,
  loadLogo,
  logoSettingsOf,
  remember,
  resolveIdentity,
  sourcesInMemory,
} from '@brandkit/core/internal'
import { configOf, type State } from './state.ts'

export const DATA_URL = 'data'

const plain = browserEngine(DATA_URL)
const decoded = new WeakMap<ArrayBufferLike, Map<number, ReturnType<typeof plain.renderer.decode>>>()

/** A card is drawn again at each key press, and its photograph need not be read again for that. Each file has a buffer of its own. */
const engine: typeof plain = {
  ...plain,
  renderer: {
    ...plain.renderer,
    decode(bytes, side) {
      const bySide = remember(decoded, bytes.buffer, () => new Map())
      return remember(bySide, side, () => plain.renderer.decode(bytes, side))
    },
  },
}

/** For what is drawn before there is a brand. */
export const baseTools = createTools(engine, { files: new Map() })

export const bytesOf = ({ files }: State): Map<string, Uint8Array> =>
  new Map(Object.entries(files).map(([path, { bytes }]) => [path, bytes]))

/** A logo file, and what was said and seen as it was read. */
export interface LogoReading {
  logo?: Logo
  source?: LoadedFile
  warnings: Warning[]
  notes: Warning[]
}

export interface Opened {
  brand: Brand
  tools: BrandTools
  reading: LogoReading
}

let last: { key: string; reading: Promise<LogoReading> } | undefined

/** The state's brand. Reading a logo is the slow part, so that is done again only when something that it depends on has changed. */
export async function openBrand(state: State): Promise<Opened> {
  const sources = await sourcesInMemory(configOf(state), bytesOf(state))
  const { config } = sources
  const tools = createTools(engine, sources)
  let reading: LogoReading = { warnings: [], notes: [] }
  const identity = await resolveIdentity(config, tools, async (_config, owner, { fonts }) => {
    const read = async (): Promise<LogoReading> => {
      const [own, seen]: [ReturnType<typeof createTools>, LoadedFile[]] = [
        createTools({ ...engine, fonts }, sources),
        [],
      ]
      const logo = await loadLogo(config, owner, { ...own, inspect: (_name, file) => seen.push(file) })
      return { logo, source: seen[0], warnings: own.warnings, notes: own.notes }
    }
    // Only a wordmark's icon may be set in the brand's type and colour.
    const isTyped = (await last?.reading.catch(() => undefined))?.logo?.kind === 'wordmark'
    const file = state.files[logoSettingsOf(config).src ?? '']?.isNew && state.filesId
    const key = JSON.stringify([
      config.logo,
      file,
      config.logos?.lockup,
      config.name,
      isTyped && [owner.color, config.fonts],
    ])
    if (last?.key !== key) last = { key, reading: read() }
    reading = await last.reading
    return reading.logo
  })
  return { brand: await completeBrand(identity, config, tools), tools, reading }
}
