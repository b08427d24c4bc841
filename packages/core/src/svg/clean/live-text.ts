import { overLimit } from '../../limits.ts'
import { belongsTo, type FontFile, type TextStyle } from '../../text/font.ts'
import { shapeText } from '../../text/shape.ts'
import { fromDataUri } from '../../util/data-uri.ts'
import type { Box } from '../../util/geometry.ts'
import { elementsById } from '../ids.ts'
import { descendants, el, elementsOf, type SvgNode, textOf } from '../tree.ts'
import type { ReadingTools } from './clean.ts'
import type { Declaration } from './css-parser.ts'
import { numbersIn, splitArguments } from './css-values.ts'
import { layOutSpans, type ShapedSpan } from './text-layout.ts'
import { inheritTextProperties, splitSpans, type TextProperties } from './text-spans.ts'
import { TEXT_PROPERTIES } from './vocabulary.ts'

const MAX_CHARACTERS = 10_000

const familiesIn = (value = '') => splitArguments(value).map((name) => name.replace(/^["']|["']$/g, ''))

const weightsIn = (value = '') => (/bold/.test(value) ? [700] : numbersIn(value))

/** The generic family of a font that we do not have, from its name. */
function guessGeneric(family: string): string {
  if (/mono|courier|consol|menlo|code/i.test(family)) return 'monospace'
  return /times|georgia|garamond|baskerville|didot|bodoni|playfair|(?<!sans.?)serif/i.test(family)
    ? 'serif'
    : 'sans-serif'
}

function embeddedFonts(fontFaces: Declaration[][]): FontFile[] {
  return fontFaces.flatMap((declarations) => {
    const rule = Object.fromEntries(declarations.map(({ property, value }) => [property, value]))
    const bytes = fromDataUri(rule.src?.match(/data:[^"')]*/)?.[0] ?? '')
    const [family] = familiesIn(rule['font-family'])
    const [lightest = 400, heaviest = lightest] = weightsIn(rule['font-weight'])
    if (!bytes || !family) return []
    return { family, weight: [lightest, heaviest], italic: rule['font-style'] === 'italic', read: async () => bytes }
  })
}

function styleOf(properties: TextProperties, size: number): TextStyle {
  const named = familiesIn(properties['font-family'] ?? 'serif')
  // Illustrator names the PostScript font, such as "Inter-Bold", and gives no weight.
  const byName = /-(semi|demi|extra)?(bold|black|heavy)/i.test(named[0] ?? '') ? 700 : 400
  return {
    families: [...named, guessGeneric(named[0] ?? '')],
    weight: weightsIn(properties['font-weight'])[0] ?? byName,
    italic: /italic|oblique/.test(properties['font-style'] ?? ''),
    tracking: (Number(properties['letter-spacing']) || 0) / (size || 1),
    direction: properties.direction === 'rtl' ? 'rtl' : 'ltr',
  }
}

/** Replaces each `<text>` with its outlines, so that no font is needed to draw it. Changes the tree. */
export async function outlineLiveText(root: SvgNode, view: Box, fontFaces: Declaration[][], tools: ReadingTools) {
  if (textOf(root).length > MAX_CHARACTERS) throw overLimit(`it holds more than ${MAX_CHARACTERS} characters of text.`)
  const fonts = [...(await tools.fonts()), ...embeddedFonts(fontFaces)]
  const byId = elementsById(root)

  const outline = async (text: SvgNode, inherited: TextProperties): Promise<SvgNode> => {
    const { group, spans } = splitSpans(text, inherited, view)
    const shapedSpans: ShapedSpan[] = []
    for (const span of spans) {
      const size = Number(span.properties['font-size'] ?? 16)
      const style = styleOf(span.properties, size)
      const shaped = await shapeText(span.text, style, fonts)
      shapedSpans.push({ ...span, shaped, size })
      const [used, wanted = ''] = [shaped.faces[0]?.file, style.families[0]]
      if (!used || !span.text.trim()) continue
      const instead = belongsTo(used, wanted) ? '' : ` in place of ${wanted}`
      const fix = 'To keep its exact look, convert the text to outlines in your editor.'
      tools.warn('live-text', `its text was outlined with ${used.family}${instead}. ${fix}`)
    }
    layOutSpans(shapedSpans, byId)
    return group
  }

  const visit = async (node: SvgNode, outer: TextProperties): Promise<void> => {
    const properties = inheritTextProperties(outer, node)
    for (const child of elementsOf(node)) {
      if (child.name !== 'text') await visit(child, properties)
      else {
        const group = await outline(child, properties)
        const d = descendants(group).map((part) => part.attrs.d ?? '')
        // A clip path may hold shapes but no groups.
        Object.assign(child, node.name === 'clipPath' ? el('path', { ...group.attrs, d: d.join('') }) : group)
      }
    }
  }
  await visit(root, {})
  for (const node of descendants(root)) for (const key of TEXT_PROPERTIES) delete node.attrs[key]
}
