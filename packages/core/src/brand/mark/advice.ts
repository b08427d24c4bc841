import { elongation } from '../../base/geometry.ts'
import type { Warn } from '../../base/problems.ts'
import type { Anatomy } from '../anatomy/anatomy.ts'
import type { LoadedFile } from './load.ts'
import type { Emblem } from './mark.ts'
import { fadesAt } from './thicken.ts'

/** The largest icon of the web set. */
const WANTED_PIXELS = 512
const WIDE = 2.2

/** The note that says which part icons show, where that is not the whole logo, and how to change it. */
export function choiceIn({ kind, initial }: Anatomy): string | undefined {
  const change = 'To keep it whole, pass --logo-kind badge.'
  if (kind === 'lockup') return `read as a lockup, so icons show its symbol. ${change}`
  if (initial === 'joined')
    return `read as a wordmark in joined letters, so icons show its initial in the brand’s type. ${change}`
  return initial && `read as a wordmark, so icons show its first letter. ${change}`
}

export const UNSURE =
  'it is unclear whether the logo holds the name, or where, so it is used whole. ' +
  'Say which with --logo-kind (symbol, lockup, wordmark or badge), or mark its symbol with logo.symbol.'

/** Warns of an emblem that will make poor icons. `share` is its long side over that of all the ink in its file. */
export function adviseOn({ mark, small }: Emblem, { resolution }: LoadedFile, share: number, warn: Warn): void {
  const across = Math.round((resolution?.ink ?? Infinity) * share)
  // A file of the wanted size with a usual margin must pass, and that much enlargement does not show.
  if (across < WANTED_PIXELS * 0.75) {
    const [what, fix] = share < 1 ? ['what icons show of the logo', 'in which that part has'] : ['the logo', 'of']
    const advice = `Use an SVG, or an image ${fix} at least ${WANTED_PIXELS} px.`
    warn('small-source', `${what} is only ${across} px across, so large icons will be blurred. ${advice}`)
  }
  if (small) return
  const fix = 'Set logo.small to a simpler, square mark for 16 and 32 px.'
  // A letter is read by its height.
  if (elongation(mark) > WIDE && (share === 1 || mark.width > mark.height)) {
    const shape = `${elongation(mark).toFixed(1)} times as ${mark.width > mark.height ? 'wide as it is tall' : 'tall as it is wide'}`
    warn('wide-logo', `the logo is ${shape}, so it will be tiny in a tab. ${fix}`)
  } else if (fadesAt(mark, 16)) warn('thin-lines', `its lines are too fine for a tab. ${fix}`)
}
