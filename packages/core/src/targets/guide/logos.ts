import { type Html, type HtmlContent, html } from '../../artwork/html/html.ts'
import type { Lockups } from '../../artwork/lockups/lockups.ts'
import { inTone } from '../../artwork/lockups/tones.ts'
import { longSide } from '../../base/geometry.ts'
import { keysOf } from '../../base/records.ts'
import { capital } from '../../base/words.ts'
import { drawMark, ORIGIN } from '../../brand/mark/mark.ts'
import { type Layout, TONES, type Tone } from '../../config/options/lockups.ts'
import { vanishesOn } from '../../graphics/ink/visibility.ts'
import { svgDocument } from '../../graphics/svg/tree.ts'
import { LAYOUT_USES } from './words.ts'

const MISUSES = {
  'Don’t stretch it': 'transform:scale(1.3,.7)',
  'Don’t turn it': 'transform:rotate(-14deg)',
  'Don’t recolour it': 'filter:hue-rotate(140deg) invert(.25)',
  'Don’t add effects': 'filter:drop-shadow(4px 5px 3px #0009)',
}
const SURFACES: Record<Tone, string> = { color: '#fff', dark: 'var(--night)', black: '#f2f2f3', white: 'var(--deep)' }
/** In px. */
const HEIGHTS: Record<Layout, number> = { stacked: 96, mark: 72, horizontal: 44, wordmark: 32 }

export function logoSvg(lockups: Lockups, layout: Layout, tone: Tone): string {
  const mark = inTone(lockups[layout], tone)
  // Enough of a raster logo's pixels for a dense screen.
  const density = (layout === 'mark' ? 256 : 600) / longSide(mark)
  return svgDocument(mark, [drawMark(mark, ORIGIN, density)], { x: 0, y: 0, width: mark.width, height: mark.height })
}

/** Every version on its background, then clear space and misuses. */
export function logoRules(lockups: Lockups, show: (svg: string) => Html): HtmlContent {
  const versions = keysOf(LAYOUT_USES).map((layout) => {
    const { use, smallest } = LAYOUT_USES[layout]
    const isPale = layout === 'mark' && vanishesOn(lockups.mark.mark.ink, '#ffffff')
    const samples = TONES.map(
      (tone) =>
        html`<div><div class="plate" style="background:${SURFACES[isPale && tone === 'color' ? 'dark' : tone]}">${show(logoSvg(lockups, layout, tone))}</div><small>${layout}-${tone}.svg</small></div>`,
    )
    return html`<h3>${capital(layout)}</h3><p>${use} At least ${smallest}.</p><div class="grid" style="--tall:${HEIGHTS[layout]}px">${samples}</div>`
  })
  const main = show(logoSvg(lockups, 'horizontal', 'color'))
  const misuses = Object.entries(MISUSES).map(
    ([text, style]) =>
      html`<div><div class="plate"><div style="${style}">${main}</div></div><div class="no">${text}</div></div>`,
  )
  return html`${versions}
<h3>Clear space</h3><p>Keep half the logo’s height free on every side.</p><div class="plate roomy"><div class="clear">${main}</div></div>
<h3>Misuses</h3><div class="grid">${misuses}</div>`
}
