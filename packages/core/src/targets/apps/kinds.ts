import { WHOLE_SQUARE } from '../../artwork/icon/icon.ts'
import type { IconKind } from '../../artwork/icon/request.ts'

const circle = (side: number) => ({ side, radius: 0.5 })
const shaped = (body: IconKind['safe'], padding: number, keyline: number): IconKind => ({
  body,
  safe: body,
  padding,
  keyline,
  background: 'opaque',
})

/** Each platform's safe shape, padding and background. */
export const KINDS = {
  // iOS rounds the corners by about 22.5% of the side.
  ios: { safe: { side: 1, radius: 0.225 }, padding: 0.13, keyline: 0.72, background: 'opaque' },
  // Apple's grid has a body of 824 in 1024, with a radius of 185.4.
  macos: { ...shaped({ side: 824 / 1024, radius: 185.4 / 824 }, 0.14, 0.7), shadow: true },
  androidSquare: shaped({ side: 44 / 48, radius: 0.2 }, 0.14, 0.7),
  androidRound: shaped(circle(44 / 48), 0.11, 0.68),
  // A launcher shows at most 72 dp of 108, and never cuts the middle circle of 66. Its keyline disc is 52.
  adaptive: { safe: circle(66 / 108), padding: 0.09, keyline: 0.72, background: 'opaque' },
  themed: { safe: circle(66 / 108), padding: 0.11, keyline: 0.68, background: 'none' },
  notification: { safe: { side: 22 / 24, radius: 0 }, padding: 0, background: 'none' },
  // Android 12 masks its splash icon to a circle of 192 dp in 288.
  splash: { safe: circle(192 / 288), padding: 0.1, keyline: 0.7, background: 'optional' },
  // Play rounds the corners by 30%.
  play: { safe: { side: 1, radius: 0.3 }, padding: 0.14, keyline: 0.7, background: 'opaque' },
  /** For desktops that draw an icon as it is. */
  free: { safe: WHOLE_SQUARE, padding: 0.12, background: 'optional' },
  // The Chrome Web Store wants 96 px of art in its icon of 128, and the rest clear.
  store: { safe: WHOLE_SQUARE, margin: 16 / 128, padding: 0.12, background: 'optional' },
  // The macOS menu bar is 22 points high, and its own signs about 16.
  menuBar: { safe: { side: 0.9, radius: 0 }, padding: 0, background: 'none' },
  /** For a Windows tile, which wants room round its logo. */
  tile: { safe: { side: 0.6, radius: 0 }, padding: 0, background: 'optional' },
} satisfies Record<string, IconKind>
