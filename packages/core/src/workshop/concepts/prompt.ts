import type { BrandTools } from '../../brand/tools.ts'
import { toHex } from '../../color/color.ts'
import type { ConceptBrief } from './concept.ts'
import { tonesOf } from './marks/draw.ts'
import { chooseFace, chooseSeeds, readTaste } from './taste.ts'

/** A brief for a designer, or for a tool that draws vectors from words. */
export async function conceptPrompt(brief: ConceptBrief, tools: BrandTools): Promise<string> {
  const taste = await readTaste(brief, tools)
  const { name, tagline, category, moods } = { ...brief, ...taste }
  const [color, font] = [toHex(chooseSeeds(taste)[0]?.primary ?? '#000000'), chooseFace(taste, []).family]
  return `Design a logo mark for ${JSON.stringify(name)}${tagline ? `, whose tagline is ${JSON.stringify(tagline)}` : ''}.

- ${category ? `Field: ${category}. ` : ''}Mood: ${moods.join(' and ')}.
- One idea, in flat geometric shapes. No gradients, shadows, outlines, mock-ups or background.
- Colours: ${color}, and at most one of ${tonesOf(color).slice(1).join(' and ')}.
- It must read at 16 px, in one colour, and on both white and near-black. Keep every part thicker than a twelfth of its width.
- About as wide as it is tall. Leave the name out: it is set beside the mark in ${font}.
- Avoid stock symbols such as globes, swooshes, light bulbs and gears.

Deliver one SVG with a square viewBox and paths only: no text, images, scripts or outside references.
`
}
