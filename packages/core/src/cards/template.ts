import type { Brand, BrandTools } from '../brand.ts'
import { readEmoji } from '../data.ts'
import { svgUri } from '../pages/html.ts'
import { BrandkitError, reasonOf } from '../problems.ts'
import { createEmojiFinder } from '../text/emoji.ts'
import type { FontFile } from '../text/font.ts'
import { graphemesOf, looksLikeEmoji } from '../text/graphemes.ts'
import { shapeText } from '../text/shape.ts'
import { breaksIn } from '../text/wrap.ts'
import { isRecord } from '../util/records.ts'
import type { Template, TemplateProps } from './options.ts'

const badTemplate = (what: string, hint: string) => new BrandkitError('invalid-config', `social.template ${what}`, hint)

interface Use {
  text: string
  family: string
  weight: number
}

/** satori finds no breaks in Thai, but takes a zero-width space for one. */
function markBreaks(text: string): string {
  if (!/\p{Script=Thai}/u.test(text)) return text
  return breaksIn(text)
    .map((end, index, ends) => text.slice(ends[index - 1] ?? 0, end))
    .join('\u200b')
}

/** The tree with its components called. It notes each text with its font, and refuses images that would be fetched. */
async function resolve(node: unknown, inherited: Omit<Use, 'text'>, uses: Use[]): Promise<unknown> {
  if (typeof node === 'string' || typeof node === 'number') {
    uses.push({ ...inherited, text: String(node) })
    return markBreaks(String(node))
  }
  if (Array.isArray(node)) return Promise.all(node.map((child) => resolve(child, inherited, uses)))
  if (!isRecord(node)) return node
  const props = isRecord(node.props) ? node.props : {}
  if (typeof node.type === 'function') return resolve(await node.type(props), inherited, uses)
  const style = isRecord(props.style) ? props.style : {}
  const inStyles = [...Object.values(style), props.tw].flatMap((value) =>
    [...String(value).matchAll(/url\(\s*["']?([^"')]*)/gi)].map((match) => match[1]),
  )
  const outside = [props.src, props.href, props.xlinkHref, ...inStyles].find(
    (address) => typeof address === 'string' && !/^(data:|#)/.test(address),
  )
  if (outside)
    throw badTemplate(
      `points to ${String(outside).slice(0, 80)}, and nothing is fetched.`,
      'Give the image as a data URI.',
    )
  const [family = inherited.family] =
    typeof style.fontFamily === 'string' ? style.fontFamily.replace(/["']/g, '').split(/\s*,\s*/) : []
  const isBold =
    style.fontWeight === 'bold' ||
    /^(h\d|b|strong)$/.test(String(node.type)) ||
    /font-\w*(bold|black)/.test(String(props.tw))
  const own = { family, weight: Number(style.fontWeight) || (isBold ? 700 : inherited.weight) }
  return { ...node, props: { ...props, children: await resolve(props.children, own, uses) } }
}

/** A user's own element tree as SVG, with the fonts and emoji that its text needs. */
export async function drawTemplate(
  template: Template,
  props: TemplateProps,
  brand: Brand,
  tools: BrandTools,
): Promise<string> {
  const { drawElement } = tools.renderer
  if (!drawElement) throw badTemplate('cannot be drawn here.', 'Use the command line, or a preset.')
  try {
    const uses: Use[] = []
    const tree = await resolve(
      typeof template === 'function' ? await template(props) : template,
      { family: brand.fonts.sans, weight: 400 },
      uses,
    )
    const fonts: { file: FontFile; weight: number }[] = []
    const emoji: Record<string, string> = {}
    for (const { text, family, weight } of [{ text: 'a', family: brand.fonts.sans, weight: 400 }, ...uses]) {
      const { faces } = await shapeText(
        text,
        { families: [family], weight },
        await brand.fonts.files(),
        createEmojiFinder(tools),
      )
      for (const { file } of faces)
        if (!fonts.some((font) => font.file === file && font.weight === weight)) fonts.push({ file, weight })
      for (const character of graphemesOf(text).filter(looksLikeEmoji)) {
        const svg = await readEmoji(character, tools.data)
        if (svg) emoji[character] = svgUri(svg)
      }
    }
    return await drawElement(tree, { width: props.width, height: props.height, fonts, emoji })
  } catch (error) {
    throw error instanceof BrandkitError
      ? error
      : badTemplate(`failed: ${reasonOf(error)}`, 'It must be an element tree that satori accepts.')
  }
}
