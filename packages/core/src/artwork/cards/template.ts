import { readEmoji } from '../../base/data.ts'
import { bisect } from '../../base/math.ts'
import { BrandkitError, reasonOf } from '../../base/problems.ts'
import { isRecord } from '../../base/records.ts'
import type { Brand } from '../../brand/brand.ts'
import type { BrandTools } from '../../brand/tools.ts'
import { createEmojiFinder } from '../../brand/type/emoji.ts'
import type { Template, TemplateProps } from '../../config/options/social.ts'
import type { FontFile, TextStyle } from '../../graphics/text/font.ts'
import { graphemesOf, looksLikeEmoji, readsRightToLeft } from '../../graphics/text/graphemes.ts'
import { shapeText } from '../../graphics/text/shape.ts'
import { breaksIn, Paragraph } from '../../graphics/text/wrap.ts'
import { svgUri } from '../html/html.ts'
import { createImageLoader } from './template-images.ts'
import { drawWords, type TextLook } from './template-words.ts'

const badTemplate = (what: string, hint: string) => new BrandkitError('invalid-config', `social.template ${what}`, hint)

/** What a text inherits from the elements round it. */
interface Inherited extends Omit<TextLook, 'rtl'> {
  family: string
  weight: number
  direction?: unknown
  /** Inside an SVG, or filled with a background: only satori can draw it. */
  isSatoris?: boolean
}

type SetText = (text: string, inherited: Inherited) => Promise<unknown>

/** satori finds no breaks in Thai, but takes a zero-width space for one. */
function markBreaks(text: string): string {
  if (!/\p{Script=Thai}/u.test(text)) return text
  return breaksIn(text)
    .map((end, index, ends) => text.slice(ends[index - 1] ?? 0, end))
    .join('\u200b')
}

/** satori measures text a little differently, and must not need a further line. */
const FIT_MARGIN = 0.97
const LEAST_FONT_SIZE = 12

const INLINE = /^(span|b|strong|i|em|a|u|small|code|mark)$/
const isText = (node: unknown) => typeof node === 'string' || typeof node === 'number'

function inherit(type: unknown, props: Record<string, unknown>, outer: Inherited): Inherited {
  const style = isRecord(props.style) ? props.style : {}
  const tw = String(props.tw)
  const [family = outer.family] =
    typeof style.fontFamily === 'string' ? style.fontFamily.replace(/["']/g, '').split(/\s*,\s*/) : []
  const isBold = style.fontWeight === 'bold' || /^(h\d|b|strong)$/.test(String(type)) || /font-\w*(bold|black)/.test(tw)
  const align = typeof style.textAlign === 'string' ? style.textAlign : tw.match(/text-(left|center|right)/)?.[1]
  return {
    family,
    weight: Number(style.fontWeight) || (isBold ? 700 : outer.weight),
    align: align ?? outer.align,
    lineHeight: Number(style.lineHeight) || outer.lineHeight,
    lineClamp: Number(style.lineClamp ?? style.WebkitLineClamp) || undefined,
    direction: style.direction ?? (props.dir === 'auto' ? undefined : props.dir) ?? outer.direction,
    isSatoris: outer.isSatoris || type === 'svg' || (style.backgroundClip ?? style.WebkitBackgroundClip) === 'text',
  }
}

/** The steps that make a user's tree fit for satori. */
interface Resolvers {
  setText: SetText
  /** The size at which a text fits the box that its style gives. */
  fitText(text: string, style: Record<string, unknown>, inherited: Inherited): Promise<number>
  images: ReturnType<typeof createImageLoader>
}

async function withImages(props: Record<string, unknown>, { images }: Resolvers) {
  const style = isRecord(props.style) ? { ...props.style } : {}
  for (const [key, value] of Object.entries(style)) style[key] = await images.loadIn(value)
  const loaded: Record<string, unknown> = {
    ...props,
    ...(props.tw !== undefined && { tw: await images.loadIn(props.tw) }),
  }
  for (const key of ['src', 'href', 'xlinkHref'])
    if (typeof props[key] === 'string') loaded[key] = await images.load(props[key])
  return { props: loaded, style }
}

/** The tree with its components called, each text set and each image read. */
async function resolve(node: unknown, inherited: Inherited, resolvers: Resolvers): Promise<unknown> {
  if (isText(node)) return resolvers.setText(String(node), inherited)
  if (Array.isArray(node)) {
    const children = []
    // In turn, so that fonts are listed in the same order each time.
    for (const child of node) children.push(await resolve(child, inherited, resolvers))
    return children
  }
  if (!isRecord(node)) return node
  const given = isRecord(node.props) ? node.props : {}
  if (typeof node.type === 'function') return resolve(await node.type(given), inherited, resolvers)
  const {
    props,
    style: { textFit, ...style },
  } = await withImages(given, resolvers)
  const own = inherit(node.type, props, inherited)
  const parts = [props.children].flat()
  const text = parts.length && parts.every(isText) ? parts.join('') : undefined
  const isInline = text === undefined || (INLINE.test(String(node.type)) && !style.display)
  const children = await resolve(text ?? props.children, { ...own, isInline }, resolvers)
  if (textFit === 'shrink' && text) style.fontSize = await resolvers.fitText(text, style, own)
  // As `dir="auto"` would, so that right-to-left text starts at the right.
  const turns = text && !own.direction && readsRightToLeft(text)
  // Templates are written for border boxes, and satori's default is the content box.
  const defaults = {
    boxSizing: 'border-box',
    ...(/\p{Script=Hangul}/u.test(text ?? '') && { wordBreak: 'keep-all' }),
    ...(turns && { direction: 'rtl' }),
  }
  return { ...node, props: { ...props, style: { ...defaults, ...style }, children } }
}

/** A user's own element tree as SVG, with the fonts and emoji that its text needs. */
export async function drawTemplate(
  template: Template,
  props: TemplateProps,
  brand: Brand,
  tools: BrandTools,
): Promise<{ drawn: string; hasPhoto: boolean }> {
  const { drawElement } = tools.renderer
  if (!drawElement) throw badTemplate('cannot be drawn here.', 'Use the command line, or a preset.')
  try {
    const fonts: { file: FontFile; weight: number }[] = []
    const emoji: Record<string, string> = {}
    const pictures = createEmojiFinder(tools)
    const setText: SetText = async (text, { family, weight, direction, isSatoris, ...look }) => {
      const line = text.replace(/[\t\n\r ]+/g, ' ')
      const rtl = direction ? direction === 'rtl' : readsRightToLeft(line)
      const style: TextStyle = { families: [family], weight, direction: rtl ? 'rtl' : 'ltr' }
      const { faces, glyphs } = await shapeText(line, style, await brand.fonts.files(), pictures)
      if (!isSatoris && (readsRightToLeft(line) || glyphs.some(({ y }) => y)))
        return drawWords(line, glyphs, { ...look, rtl })
      for (const { file } of faces)
        if (!fonts.some((font) => font.file === file && font.weight === weight)) fonts.push({ file, weight })
      for (const character of graphemesOf(text).filter(looksLikeEmoji)) {
        const svg = await readEmoji(character, tools.data)
        if (svg) emoji[character] = svgUri(svg)
      }
      return markBreaks(text)
    }
    const fitText: Resolvers['fitText'] = async (
      text,
      style,
      { family, weight, lineHeight = 1.2, lineClamp = Infinity },
    ) => {
      const [size, width, height] = [
        style.fontSize,
        style.width ?? style.maxWidth,
        style.height ?? style.maxHeight,
      ].map(Number)
      if (!size || !width || !(height || lineClamp < Infinity))
        throw badTemplate(
          'cannot shrink a text without its box.',
          'Beside textFit, give fontSize, width, and height or lineClamp, as numbers.',
        )
      const paragraph = new Paragraph(
        text,
        await shapeText(text, { families: [family], weight }, await brand.fonts.files(), pictures),
      )
      const fits = (tried: number) => {
        const room = (width * FIT_MARGIN) / tried
        const lines = paragraph.wrap(room).length
        return paragraph.widestWord <= room && lines <= lineClamp && !(lines * tried * lineHeight > (height ?? NaN))
      }
      return fits(size) ? size : Math.floor(bisect(LEAST_FONT_SIZE, size, fits))
    }
    const images = createImageLoader(tools, props.logo.src)
    const usual = { family: brand.fonts.sans, weight: 400 }
    // satori's default font is the first that it is given.
    await setText('a', usual)
    const tree = await resolve(typeof template === 'function' ? await template(props) : template, usual, {
      setText,
      fitText,
      images,
    })
    const drawn = await drawElement(tree, { width: props.width, height: props.height, fonts, emoji })
    return { drawn, hasPhoto: images.hasPhoto() }
  } catch (error) {
    throw error instanceof BrandkitError
      ? error
      : badTemplate(`failed: ${reasonOf(error)}`, 'It must be an element tree that satori accepts.')
  }
}
