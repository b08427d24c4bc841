import { drawIcon } from '../../artwork/icon/icon.ts'
import { lockupsOf } from '../../artwork/lockups/lockups.ts'
import { inTone } from '../../artwork/lockups/tones.ts'
import type { Box } from '../../base/geometry.ts'
import type { Brand } from '../../brand/brand.ts'
import { drawMark, type Mark } from '../../brand/mark/mark.ts'
import type { Layout, Tone } from '../../config/options/lockups.ts'
import { scopeIds } from '../../graphics/svg/ids.ts'
import { el, type SvgNode } from '../../graphics/svg/tree.ts'
import { WEB_KINDS } from '../../targets/web/kinds.ts'
import type { Finding } from '../audit/findings.ts'

/** One of several things to choose from: a concept, a palette or a recolouring. */
export interface Exhibit {
  title: string
  /** One short line, for the sheet. */
  facts: string
  /** Whole sentences, for the page. */
  text: string
  findings: Finding[]
  /** `EXHIBIT.width` by `EXHIBIT.height`. */
  picture: SvgNode
}

export const EXHIBIT = { width: 460, height: 372 }
const HERO = 236
const SURFACES = { light: '#ffffff', dark: '#17171a' }

export interface Staging {
  background: string
  layout: Layout
  tone: Tone
  /** Colours for a strip under the logo. */
  swatches?: string[]
}

function centred(mark: Mark, area: Box, most: { width: number; height: number }): SvgNode {
  const scale = Math.min(most.width / mark.width, most.height / mark.height)
  const at = {
    x: area.x + (area.width - mark.width * scale) / 2,
    y: area.y + (area.height - mark.height * scale) / 2,
    scale,
  }
  return scopeIds(drawMark(mark, at, 2))
}

/** A brand as the kit would draw it: large on its own colour, then on light and on dark as a lockup and as a 32 and a 16 px icon. */
export async function drawExhibit(
  brand: Brand,
  { background, layout, tone, swatches = [] }: Staging,
): Promise<SvgNode> {
  const lockups = await lockupsOf(brand, brand.config.logos)
  const { width, height } = EXHIBIT
  const hero = { x: 0, y: 0, width, height: HERO - (swatches.length ? 28 : 0) }
  const isTall = lockups[layout].mark.width < lockups[layout].mark.height * 2.2
  const most = { width: 350, height: isTall || layout === 'stacked' ? hero.height - 88 : 68 }
  const strip = swatches.map((fill, index) =>
    el('rect', {
      x: (index * width) / swatches.length,
      y: hero.height,
      width: width / swatches.length,
      height: HERO - hero.height,
      fill,
    }),
  )
  const halves = [false, true].flatMap((dark) => {
    const half = { x: dark ? width / 2 : 0, y: HERO, width: width / 2, height: height - HERO }
    const icon = (size: number, x: number) =>
      scopeIds(
        el(
          'g',
          { transform: `translate(${half.x + x} ${height - 38 - size / 2})` },
          ...drawIcon(brand, { kind: WEB_KINDS.favicon, size, style: {}, dark, density: 2 }, () => {}),
        ),
      )
    return [
      el('rect', { ...half, fill: SURFACES[dark ? 'dark' : 'light'] }),
      centred(
        inTone(lockups.horizontal, dark ? 'dark' : 'color'),
        { ...half, y: HERO + 12, height: 60 },
        { width: 186, height: 30 },
      ),
      icon(32, 81),
      icon(16, 133),
    ]
  })
  return el(
    'g',
    {},
    el('rect', { ...hero, fill: background }),
    centred(inTone(lockups[layout], tone), hero, most),
    ...strip,
    ...halves,
    el('rect', { y: HERO, width: width / 2, height: 1, fill: '#000000', opacity: 0.07 }),
  )
}
