import { WHOLE_SQUARE } from '../../artwork/icon/icon.ts'
import type { IconKind } from '../../artwork/icon/request.ts'

export const WEB_KINDS = {
  favicon: { safe: WHOLE_SQUARE, padding: 0.11, background: 'optional' },
  icon: { safe: WHOLE_SQUARE, padding: 0.15, background: 'optional' },
  // iOS rounds the corners by about 22.5% of the side.
  apple: { safe: { side: 1, radius: 0.225 }, padding: 0.13, keyline: 0.72, background: 'opaque' },
  // The safe zone is a circle of radius 40% (W3C Web Application Manifest, "Icon masks and safe zone").
  maskable: { safe: { side: 0.8, radius: 0.5 }, padding: 0.08, keyline: 0.73, background: 'opaque' },
  monochrome: { safe: { side: 0.8, radius: 0.5 }, padding: 0.1, keyline: 0.7, background: 'none' },
} satisfies Record<string, IconKind>
