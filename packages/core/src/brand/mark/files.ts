import { elongation } from '../../base/geometry.ts'
import type { LogoSettings } from '../../config/options/logo.ts'
import type { BrandTools } from '../tools.ts'
import { type LoadedFile, loadMark } from './load.ts'
import type { Reading } from './read.ts'

/** The files of one logo, read. */
export interface LogoFiles {
  /** The main file's name, for messages. */
  name: string
  main: LoadedFile
  /** Whether the main file is a platform's finished icon, with its margins. */
  isIcon: boolean
  dark?: Reading
  small?: LoadedFile
  monochrome?: LoadedFile
  symbol?: LoadedFile
}

/** `isOwnArt` says that the logo was made for one platform, so that an opaque square is a finished icon. */
export async function loadFiles(
  settings: LogoSettings & { src: string },
  isOwnArt: boolean,
  tools: BrandTools,
): Promise<LogoFiles> {
  const load = async (path: string) => {
    const file = tools.file(path)
    const loaded = await loadMark(file, tools, { keepBackground: settings.kind === 'exact' })
    tools.inspect?.(file.name, loaded)
    return loaded
  }
  const loadAny = async (path: unknown) => (typeof path === 'string' ? load(path) : undefined)
  const source = tools.file(settings.src)
  // One after another, so that warnings keep their order.
  const loaded = await load(settings.src)
  const isIcon = isOwnArt && loaded.opaque && elongation(loaded.canvas) < 1.01
  const main = isIcon && loaded.mark.ink.background ? await loadMark(source, tools, { keepBackground: true }) : loaded
  return {
    name: source.name,
    main,
    isIcon,
    dark: (await loadAny(settings.dark)) ?? main.dark,
    small: await loadAny(settings.small),
    monochrome: await loadAny(settings.monochrome),
    symbol: await loadAny(settings.symbol),
  }
}
