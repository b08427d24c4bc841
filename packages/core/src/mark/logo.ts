import { type Anatomy, type Hints, readAnatomy } from '../anatomy/anatomy.ts'
import type { BrandTools, Identity } from '../brand.ts'
import { type Config, logoSettingsOf } from '../config/schema.ts'
import { rankColors } from '../ink/measure.ts'
import { within } from '../problems.ts'
import { elongation, longSide } from '../util/geometry.ts'
import { maxBy } from '../util/math.ts'
import { advise, choiceIn } from './advice.ts'
import { composeForms } from './compose.ts'
import { exactForms } from './exact.ts'
import { emblemOf, formsOf } from './forms.ts'
import { loadMark } from './load.ts'
import type { Logo, MarkForms } from './mark.ts'
import type { Reading } from './read.ts'
import { inColor } from './recolor.ts'

/** What is known of the brand before its logo is read. */
interface Owner extends Pick<Identity, 'fonts'> {
  name?: string
  color?: string
  /** Whether the file was made for one platform. An opaque square is then a finished icon, with its margins. */
  isOwnArt?: boolean
}

function hintsFor(config: Config, name?: string): Hints {
  const { kind, symbol } = logoSettingsOf(config)
  const [x = 0, y = 0, width = 0, height = 0] = Array.isArray(symbol) ? symbol : []
  const stated = kind ?? (config.logos?.lockup === false && !symbol ? 'symbol' : undefined)
  return { name, kind: stated === 'exact' ? undefined : stated, symbol: width ? { x, y, width, height } : undefined }
}

/** The part of a logo that its icons show. */
function pickEmblem({ kind, whole, parts, initial }: Anatomy): Reading {
  return (kind === 'lockup' ? parts?.symbol : initial !== 'joined' && initial) || whole
}

/** A part's long side over that of all the ink in its file. */
const shareOf = (part: Reading, file: Reading) =>
  longSide(part.mark) / part.canvas.width / (longSide(file.mark) / file.canvas.width)

/** The name's first letter in the brand's type and colour, for a wordmark whose own cannot be cut out. */
async function setInitial(
  { whole }: Anatomy,
  { name = 'App', fonts, color }: Owner,
  tools: BrandTools,
): Promise<Reading> {
  const { initialsOf, readLetters } = await import('../tile/glyph.ts')
  const letter = await readLetters(initialsOf(name), { fonts }, tools)
  const { ink } = whole.mark
  const own = rankColors({ ...ink, backdrop: undefined })[0] ?? maxBy(ink.colors, ({ area }) => area).hex
  const mark = inColor(letter.mark, ink.backdrop ? own : (color ?? own))
  return { ...letter, mark: { ...mark, ink: { ...mark.ink, backdrop: ink.backdrop } } }
}

/** The whole logo and its parts, each with the same part of the dark logo. */
export function assembleLogo(light: Anatomy, dark?: Anatomy): MarkForms & Pick<Logo, 'parts'> {
  const { kind, whole, parts } = light
  if (!parts) return formsOf(whole, kind === 'wordmark' ? 'lettering' : 'symbol', dark?.whole.mark)
  // A dark file may hold just the symbol.
  const darkSymbol = dark?.kind === 'symbol' && kind === 'lockup' ? dark.whole : dark?.parts?.symbol
  const symbol = formsOf(parts.symbol, 'symbol', darkSymbol?.mark)
  const lettering = formsOf(parts.lettering, 'lettering', dark?.parts?.lettering.mark)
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
  const files = logoSettingsOf(config)
  if (!files.src) return undefined
  const isExact = files.kind === 'exact'
  const load = async (path: string) => {
    const file = tools.file(path)
    const loaded = await loadMark(file, tools, { keepBackdrop: isExact })
    tools.inspect?.(file.name, loaded)
    return loaded
  }
  // One after another, so that warnings keep their order.
  const loaded = await load(files.src)
  const isIcon = owner.isOwnArt && loaded.opaque && elongation(loaded.canvas) < 1.01
  const main =
    isIcon && loaded.mark.ink.backdrop ? await loadMark(tools.file(files.src), tools, { keepBackdrop: true }) : loaded
  const darkFile = files.dark ? await load(files.dark) : main.dark
  const small = files.small ? await load(files.small) : undefined
  const monochrome = files.monochrome ? await load(files.monochrome) : undefined
  const symbol = typeof files.symbol === 'string' ? await load(files.symbol) : undefined

  const { name } = tools.file(files.src)
  const hints: Hints = isIcon ? { kind: 'symbol' } : hintsFor(config, owner.name)
  const read = (file: Reading) => within(name, () => readAnatomy(file, hints, tools.renderer))
  const anatomy = await read(main)
  const holdsName = config.logos?.lockup ?? anatomy.kind !== 'symbol'
  const warn: BrandTools['warn'] = (code, message) => tools.warn(code, `${name}: ${message}`)
  // With no edge to continue, a finished icon can only fill the square.
  if (isExact || (isIcon && !main.mark.ink.tile)) {
    const trimmed = emblemOf(symbol ?? main, { monochrome }, tools)
    const emblem = {
      ...trimmed,
      ...exactForms(trimmed, symbol ?? main, symbol ? symbol.dark : darkFile),
      art: () => undefined,
      small: small && exactForms(formsOf(small), small),
    }
    advise(main, { ...anatomy, sure: true }, emblem, 1, warn)
    return { ...exactForms(formsOf(main), main, darkFile), kind: 'exact', sure: true, holdsName, emblem }
  }

  const dark = darkFile && (await read(darkFile))
  const isJoined = anatomy.initial === 'joined' && !symbol
  const shown = symbol ?? (isJoined ? await setInitial(anatomy, owner, tools) : pickEmblem(anatomy))
  const darkShown = symbol
    ? symbol.dark
    : dark &&
        (dark.kind === anatomy.kind
          ? dark.initial !== 'joined' && !isJoined
          : dark.kind === 'symbol' || shown === anatomy.whole)
      ? pickEmblem(dark)
      : undefined
  // A one-colour file may be the whole lockup again.
  const plain =
    monochrome && shown !== anatomy.whole
      ? pickEmblem(await readAnatomy(monochrome, { name: owner.name }, tools.renderer))
      : monochrome
  const forms = assembleLogo(anatomy, dark)
  const role = anatomy.kind === 'wordmark' && !symbol ? 'lettering' : 'symbol'
  const emblem = {
    ...emblemOf(shown, { role, dark: darkShown?.mark, monochrome: plain }, tools),
    ...(shown === anatomy.whole && { tonedFor: forms.tonedFor }),
    hasOwnMargins: isIcon,
    small: small && formsOf(small),
  }

  const choice = symbol || hints.symbol ? undefined : choiceIn(anatomy)
  if (choice) tools.note?.('logo-part', `${name}: ${choice}`)
  const share = isJoined ? Infinity : symbol ? 1 : shareOf(shown, main)
  advise(symbol ?? main, symbol ? { ...anatomy, sure: true } : anatomy, emblem, share, warn)
  const kind = anatomy.kind === 'symbol' && holdsName ? 'badge' : anatomy.kind
  const parts = forms.parts && { ...forms.parts, symbol: symbol ? emblem : forms.parts.symbol }
  return { ...forms, parts, kind, sure: anatomy.sure, holdsName: kind !== 'symbol', emblem }
}
