import { longSide } from '../../base/geometry.ts'
import { maxBy } from '../../base/math.ts'
import { rankColors } from '../../graphics/ink/measure.ts'
import { type Anatomy, readAnatomy } from '../anatomy/anatomy.ts'
import type { Identity } from '../brand.ts'
import { initialsOf, readLetters } from '../tile/sign.ts'
import type { BrandTools } from '../tools.ts'
import type { LogoFiles } from './files.ts'
import { emblemOf, formsOf } from './forms.ts'
import type { Emblem } from './mark.ts'
import type { Reading } from './read.ts'
import { inColor } from './recolor.ts'

/** The facts about a brand that are known before its logo is read. */
export interface Owner extends Pick<Identity, 'fonts'> {
  name?: string
  color?: string
  /** Whether the file was made for one platform. */
  isOwnArt?: boolean
}

/** The part of a logo that its icons show. */
const shownOf = ({ kind, whole, parts, initial }: Anatomy): Reading =>
  (kind === 'lockup' ? parts?.symbol : initial !== 'joined' && initial) || whole

/** The same part of the dark logo, if it has that part. */
function darkShownOf(light: Anatomy, dark?: Anatomy): Reading | undefined {
  if (!dark) return undefined
  const isAlike =
    dark.kind === light.kind
      ? dark.initial !== 'joined' && light.initial !== 'joined'
      : dark.kind === 'symbol' || (shownOf(light) === light.whole && light.initial !== 'joined')
  return isAlike ? shownOf(dark) : undefined
}

/** The name's first letter in the brand's type and colour, for a wordmark whose own cannot be cut out. */
async function setInitial(whole: Reading, { name = 'App', fonts, color }: Owner, tools: BrandTools): Promise<Reading> {
  const letter = await readLetters(initialsOf(name), { fonts }, tools)
  const { ink } = whole.mark
  const own = rankColors({ ...ink, background: undefined })[0] ?? maxBy(ink.colors, ({ area }) => area).hex
  const mark = inColor(letter.mark, ink.background ? own : (color ?? own))
  return { ...letter, mark: { ...mark, ink: { ...mark.ink, background: ink.background } } }
}

/** A part's long side over that of all the ink in its file. */
const shareOf = (part: Reading, file: Reading) =>
  longSide(part.mark) / part.canvas.width / (longSide(file.mark) / file.canvas.width)

/** Picks the part of a logo that icons show. `share` is its long side over that of all the ink in the file that it came from. */
export async function pickEmblem(
  { main, symbol, small, monochrome, isIcon }: LogoFiles,
  { light, dark }: { light: Anatomy; dark?: Anatomy },
  owner: Owner,
  tools: BrandTools,
): Promise<{ emblem: Emblem; share: number }> {
  const isTyped = light.initial === 'joined' && !symbol
  const shown = symbol ?? (isTyped ? await setInitial(light.whole, owner, tools) : shownOf(light))
  // A one-colour file may be the whole lockup again.
  const plain =
    monochrome && shown !== light.whole
      ? shownOf(await readAnatomy(monochrome, { name: owner.name }, tools.renderer))
      : monochrome
  const role = light.kind === 'wordmark' && !symbol ? 'lettering' : 'symbol'
  const darkShown = symbol ? symbol.dark : darkShownOf(light, dark)
  const emblem = emblemOf(shown, { role, dark: darkShown?.mark, monochrome: plain }, tools)
  return {
    emblem: { ...emblem, hasOwnMargins: isIcon, small: small && formsOf(small) },
    share: isTyped ? Infinity : shareOf(shown, symbol ?? main),
  }
}
