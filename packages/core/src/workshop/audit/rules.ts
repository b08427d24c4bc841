import { formatOfType } from '../../base/media-types.ts'
import { checkTheme, describeFailure } from '../../color/theme/report.ts'
import { DARK_SURFACE, LIGHT_SURFACE, vanishesOn } from '../../graphics/ink/visibility.ts'
import { clearShare, reachOf } from '../inspect/edges.ts'
import type { FoundImage } from '../inspect/found-image.ts'
import type { ReportFinding } from './findings.ts'

export interface IconLink {
  use: 'favicon' | 'apple' | 'any' | 'maskable' | 'monochrome'
  url: string
  sizes?: string
  type?: string
  media?: string
}

/** The share of an opaque icon that may be see-through: a few soft pixels at its edge. */
const MOST_CLEAR = 0.002
/** The maskable safe zone's radius of 40%, and a pixel or two for anti-aliasing. */
const SAFE_REACH = 0.405
/** WhatsApp shows no larger card. */
const MOST_CARD_BYTES = 600_000
/** Facebook shows a narrower card as a thumbnail, and crops one that is far from 1.91:1. */
const CARD = { leastWidth: 600, ratio: 1.9, leeway: 0.2 }

export interface ServedImage extends FoundImage {
  /** Its name, for findings. */
  name: string
  bytes: Uint8Array
  /** The type that the server gave, if there is a server. */
  served: string
}

export type ServedIcon = Omit<IconLink, 'sizes'> & ServedImage

const sizeNames = ({ sizes }: FoundImage) => sizes.map(({ width, height }) => `${width}x${height}`)

export function checkIcon(link: IconLink, image: ServedImage, report: ReportFinding): void {
  const { name, format, pixels, served } = image
  if (link.type && formatOfType(link.type) !== format)
    report('wrong-type', `${name} is declared as ${link.type}, but is ${format.toUpperCase()}.`)
  if (served && formatOfType(served) !== format)
    report(
      format === 'svg' ? 'svg-served-wrong' : 'wrong-type',
      `${name} is served as ${served}, but is ${format.toUpperCase()}.`,
    )
  const declared = link.sizes?.toLowerCase().match(/\d+x\d+/g) ?? []
  if (format !== 'svg' && declared.some((size) => !sizeNames(image).includes(size)))
    report('wrong-size', `${name} is declared as ${link.sizes}, but is ${sizeNames(image).join(' ')}.`)
  if (link.use !== 'apple' && link.use !== 'maskable') return
  const clear = clearShare(pixels)
  if (clear > MOST_CLEAR)
    report(
      link.use === 'apple' ? 'apple-transparent' : 'maskable-transparent',
      `${name} is ${Math.ceil(clear * 100)}% see-through.`,
    )
  const reach = link.use === 'maskable' ? reachOf(pixels) : 0
  if (reach > SAFE_REACH)
    report('maskable-cropped', `${name} has ink ${Math.round(reach * 100)}% of its side from the centre.`)
}

/** The icon that a tab shows. */
export function faviconFor(icons: ServedIcon[], scheme: 'light' | 'dark'): ServedIcon | undefined {
  const offered = icons.filter(
    ({ use, media }) => use === 'favicon' && !media?.includes(scheme === 'dark' ? 'light' : 'dark'),
  )
  return offered.findLast(({ media }) => media) ?? offered.findLast(({ format }) => format === 'svg') ?? offered.at(-1)
}

export async function checkFavicons(icons: ServedIcon[], report: ReportFinding): Promise<void> {
  for (const [scheme, surface] of [
    ['light', LIGHT_SURFACE],
    ['dark', DARK_SURFACE],
  ] as const) {
    const shown = faviconFor(icons, scheme)
    // A blank icon cannot be measured, and shows on nothing.
    const measured = await shown?.measure().catch(() => 'blank' as const)
    const vanishes =
      measured === 'blank' ||
      (measured && vanishesOn(((scheme === 'dark' && measured.dark) || measured).mark.ink, surface))
    if (vanishes) report('favicon-vanishes', `${shown?.name} cannot be seen on a ${scheme} tab.`)
  }
  const suitsGoogle = ({ use, format, sizes }: ServedIcon) =>
    (use === 'favicon' || use === 'apple') &&
    /png|ico|jpeg|gif/.test(format) &&
    sizes.some(({ width, height }) => width === height && width >= 48)
  if (!icons.some(suitsGoogle)) report('no-google-icon', 'There is no icon that Google Search can use well.')
}

export function checkManifest(data: Record<string, unknown>, icons: ServedIcon[], report: ReportFinding): void {
  const has = (side: number) =>
    icons.some(
      ({ use, format, sizes }) => use === 'any' && (format === 'svg' || sizes.some(({ width }) => width >= side)),
    )
  const missing = [
    !data.name && !data.short_name && 'a name',
    !data.start_url && 'start_url',
    !/^(standalone|fullscreen|minimal-ui)$/.test(String(data.display)) && 'a display such as "standalone"',
    ...[192, 512].map((side) => !has(side) && `an icon of ${side} px`),
    data.prefer_related_applications === true && 'prefer_related_applications set to false',
  ].filter(Boolean)
  if (missing.length)
    report('not-installable', `The app cannot be installed: its manifest lacks ${missing.join(', ')}.`)
}

export function checkCard(
  { name, bytes, format, sizes: [size] }: ServedImage,
  page: { meta(key: string): string | undefined },
  report: ReportFinding,
): void {
  if (bytes.length > MOST_CARD_BYTES) report('og-image-large', `${name} is ${Math.round(bytes.length / 1000)} kB.`)
  if (!size || !/png|jpeg/.test(format))
    report('og-image-shape', `${name} is ${format.toUpperCase()}, which not every preview shows.`)
  else if (size.width < CARD.leastWidth || Math.abs(size.width / size.height - CARD.ratio) > CARD.leeway)
    report('og-image-shape', `${name} is ${size.width}×${size.height}, so previews will crop or shrink it.`)
  const [width, height] = [page.meta('og:image:width'), page.meta('og:image:height')]
  if (size && width && height && `${width}x${height}` !== `${size.width}x${size.height}`)
    report('wrong-size', `${name} is declared as ${width}x${height}, but is ${size.width}x${size.height}.`)
}

export function checkTokens(theme: Parameters<typeof checkTheme>[0], report: ReportFinding): void {
  // Outside shadcn/ui's set, a name such as "input" or "ring" may mean anything.
  const hasSet = 'primary-foreground' in theme.light
  for (const result of checkTheme(theme))
    if (!result.passes && (hasSet || result.token === 'foreground'))
      report(result.minimum > 3 ? 'token-contrast' : 'control-contrast', describeFailure(result))
}
