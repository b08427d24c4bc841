import type { Size } from '../../base/geometry.ts'
import { BrandkitError } from '../../base/problems.ts'
import { SVG_NAMESPACE } from './tree.ts'
import { stripUnits } from './units.ts'

/** What may come before the root element (XML 1.0, "Prolog"), and then the root's attributes. */
const ROOT =
  /^(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(?:\[.*?\])?\s*>)*<svg(?=[\s/>])((?:[^>"']|"[^"]*"|'[^']*')*)>/s
const ATTRIBUTE = /\s([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g

/** Only the root's tag is read: a card has hundreds of SVGs, and one may hold megabytes of image. */
function readRoot(svg: string): { attributes: Map<string, string>; markup: string; end: number } {
  const [tag = '', markup = ''] = svg.match(ROOT) ?? []
  const entries = [...markup.matchAll(ATTRIBUTE)].map(
    ([, name = '', double, single = '']) => [name, double ?? single] as const,
  )
  return { attributes: new Map(entries), markup, end: tag.length }
}

function sizeIn(attributes: Map<string, string>): Size {
  // A percentage is no number, and counts as not given.
  const [width, height] = ['width', 'height'].map((name) => Number(stripUnits(attributes.get(name) ?? '')) || undefined)
  const view =
    attributes
      .get('viewBox')
      ?.trim()
      .split(/[\s,]+/) ?? []
  const [viewWidth, viewHeight] = [Number(view[2]), Number(view[3])]
  return {
    width: width ?? (height ? (height * viewWidth) / viewHeight : viewWidth),
    height: height ?? (width ? (width * viewHeight) / viewWidth : viewHeight),
  }
}

/** An SVG's size in pixels: from its `width` and `height` in any unit, and from its viewBox where one is missing. */
export const sizeOfSvg = (svg: string): Size => sizeIn(readRoot(svg).attributes)

/** An SVG with its size in whole pixels, since renderers work out and round any other size in different ways. */
export function withPixelSize(svg: string): string {
  const { attributes, markup, end } = readRoot(svg)
  const exact = sizeIn(attributes)
  if (!(exact.width > 0 && exact.height > 0 && Number.isFinite(exact.width * exact.height)))
    throw new BrandkitError(
      'invalid-svg',
      'the SVG has no size.',
      'Give its <svg> element a width and a height, or a viewBox.',
    )
  const [width, height] = [exact.width, exact.height].map((side) => String(Math.max(1, Math.round(side))))
  const isReady = attributes.get('width') === width && attributes.get('height') === height && attributes.has('xmlns')
  if (isReady && svg.startsWith('<svg')) return svg
  const others = markup.replace(ATTRIBUTE, (whole, name: string) =>
    /^(width|height|xmlns|viewBox)$/.test(name) ? '' : whole,
  )
  const view =
    attributes
      .get('viewBox')
      ?.trim()
      .replace(/[\s,]+/g, ' ') ?? `0 0 ${exact.width} ${exact.height}`
  // A doctype may define entities that the drawing uses.
  const doctype = svg.slice(0, end).match(/<!DOCTYPE[^[>]*\[.*?\]\s*>/s)?.[0] ?? ''
  return `${doctype}<svg xmlns="${SVG_NAMESPACE}" width="${width}" height="${height}" viewBox="${view}"${others}>${svg.slice(end)}`
}
