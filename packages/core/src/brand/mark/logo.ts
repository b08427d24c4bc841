import { type Warn, within } from '../../base/problems.ts'
import { logoSettingsOf } from '../../config/schema.ts'
import type { Config } from '../../config/types.ts'
import { type Anatomy, type Hints, readAnatomy } from '../anatomy/anatomy.ts'
import type { BrandTools } from '../tools.ts'
import { adviseOn, choiceIn, UNSURE } from './advice.ts'
import { composeForms } from './compose.ts'
import { type Owner, pickEmblem } from './emblem.ts'
import { exactLogo } from './exact.ts'
import { loadFiles } from './files.ts'
import { formsOf, tonesOf } from './forms.ts'
import type { Logo, MarkForms } from './mark.ts'
import type { Reading } from './read.ts'

function hintsFor(config: Config, name?: string): Hints {
  const { kind, symbol } = logoSettingsOf(config)
  const [x = 0, y = 0, width = 0, height = 0] = Array.isArray(symbol) ? symbol : []
  const stated = kind ?? (config.logos?.lockup === false && !symbol ? 'symbol' : undefined)
  return { name, kind: stated === 'exact' ? undefined : stated, symbol: width ? { x, y, width, height } : undefined }
}

/** The whole logo and its parts, each with the same part of the dark logo. */
export function assembleLogo(light: Anatomy, dark?: Anatomy): MarkForms & Pick<Logo, 'parts'> {
  const { kind, whole, parts } = light
  if (!parts) return formsOf(whole, kind === 'wordmark' ? 'lettering' : 'symbol', dark?.whole.mark)
  // A dark file may hold just the symbol.
  const darkSymbol = dark?.kind === 'symbol' && kind === 'lockup' ? dark.whole : dark?.parts?.symbol
  const symbol = formsOf(parts.symbol, 'symbol', darkSymbol?.mark)
  const lettering = {
    ...formsOf(parts.lettering, 'lettering', dark?.parts?.lettering.mark),
    tonedFor: tonesOf(parts.lettering.mark, 'lettering', symbol),
  }
  const joined = composeForms({ forms: symbol, at: parts.symbol.at }, { forms: lettering, at: parts.lettering.at })
  return {
    ...joined,
    mark: whole.mark,
    dark: dark && darkSymbol !== dark.whole ? dark.whole.mark : undefined,
    parts: kind === 'lockup' ? { ...parts, symbol, lettering } : undefined,
  }
}

/** The logo that the config's files give, if it names any. */
export async function loadLogo(config: Config, owner: Owner, tools: BrandTools): Promise<Logo | undefined> {
  const { src, ...settings } = logoSettingsOf(config)
  if (!src) return undefined
  const files = await loadFiles({ ...settings, src }, Boolean(owner.isOwnArt), tools)
  const { name, main, symbol, isIcon } = files
  const hints: Hints = isIcon ? { kind: 'symbol' } : hintsFor(config, owner.name)
  const read = (file: Reading) => within(name, () => readAnatomy(file, hints, tools.renderer))
  const warn: Warn = (code, message) => tools.warn(code, `${name}: ${message}`)
  const light = await read(main)
  const holdsName = config.logos?.lockup ?? light.kind !== 'symbol'

  // With no edge to continue, a finished icon can only fill the square.
  if (settings.kind === 'exact' || (isIcon && !main.mark.ink.tile)) {
    const exact = exactLogo(files, tools)
    adviseOn(exact.emblem, symbol ?? main, 1, warn)
    return { ...exact, kind: 'exact', sure: true, holdsName }
  }

  const dark = files.dark && (await read(files.dark))
  const forms = assembleLogo(light, dark)
  const { emblem: picked, share } = await pickEmblem(files, { light, dark }, owner, tools)
  // A badge is toned part by part in its icons too.
  const emblem = picked.mark === forms.mark ? { ...picked, tonedFor: forms.tonedFor } : picked
  const choice = settings.symbol ? undefined : choiceIn(light)
  if (choice) tools.note?.('logo-part', `${name}: ${choice}`)
  if (!light.sure && !symbol) warn('unsure-logo', UNSURE)
  adviseOn(emblem, symbol ?? main, share, warn)
  const kind = light.kind === 'symbol' && holdsName ? 'badge' : light.kind
  const parts = forms.parts && symbol ? { ...forms.parts, symbol: emblem } : forms.parts
  return { ...forms, parts, kind, sure: light.sure, holdsName: kind !== 'symbol', emblem }
}
