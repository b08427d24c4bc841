import { drawIcon } from '../../artwork/icon/icon.ts'
import type { IconKind } from '../../artwork/icon/request.ts'
import { lockupsOf } from '../../artwork/lockups/lockups.ts'
import { inTone, logoElement, pngOf } from '../../artwork/lockups/tones.ts'
import type { Brand } from '../../brand/brand.ts'
import type { Mark } from '../../brand/mark/mark.ts'
import { LAYOUTS, type Layout, type LockupSettings, TONES, type Tone } from '../../config/options/lockups.ts'
import type { Asset } from '../../graphics/asset.ts'
import { el, toXml } from '../../graphics/svg/tree.ts'
import type { Plan } from '../target.ts'

const MARK_SIZES = { usual: [64, 128, 256, 512, 1024], all: [16, 32, 48, 64, 128, 256, 512, 1024, 2048] }
const WIDTHS = { horizontal: [400, 600, 800], stacked: [300, 500], wordmark: [] }
const APP_ICON: IconKind = { safe: { side: 1, radius: 0.225 }, padding: 0.16, keyline: 0.72, background: 'opaque' }

const fileOf = (mark: Mark, { name }: Brand) => `${toXml(logoElement(mark, name))}\n`

export const drawLockup = async (brand: Brand, settings: LockupSettings, layout: Layout, tone: Tone): Promise<string> =>
  fileOf(inTone((await lockupsOf(brand, settings))[layout], tone), brand)

export const planLogos: Plan = async ({ brand, config, warn }) => {
  const { sizes = MARK_SIZES.usual, png: pngTones = ['color'] } = config.logos ?? {}
  const lockups = await lockupsOf(brand, config.logos)
  const svg = (path: string, mark: Mark): Asset => ({ path, text: fileOf(mark, brand) })
  const widthsOf = { ...WIDTHS, mark: sizes === 'all' ? MARK_SIZES.all : sizes }
  const assets = LAYOUTS.flatMap((layout) =>
    TONES.flatMap((tone) => {
      const mark = inTone(lockups[layout], tone)
      const widths = pngTones.includes(tone) ? widthsOf[layout] : []
      const heightAt = (width: number) => (layout === 'mark' ? width : Math.ceil((width * mark.height) / mark.width))
      const name = `${layout}-${tone}`
      return [
        svg(`${name}.svg`, mark),
        ...[...new Set(widths)].map((width) => pngOf(`png/${name}-${width}.png`, mark, width, heightAt(width))),
      ]
    }),
  )
  const tile = drawIcon(
    brand,
    { kind: APP_ICON, size: 512, style: { background: config.background }, density: 2 },
    warn,
  )
  return [
    ...assets,
    svg('app-icon.svg', {
      ink: brand.logo.mark.ink,
      width: 512,
      height: 512,
      vector: el('g', {}, ...tile),
    }),
  ]
}
