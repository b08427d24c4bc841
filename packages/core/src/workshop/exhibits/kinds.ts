import type { Brand } from '../../brand/brand.ts'
import type { LoadedFile } from '../../brand/mark/load.ts'
import { resolveBrand } from '../../brand/resolve.ts'
import type { BrandTools } from '../../brand/tools.ts'
import { toHex, toLch } from '../../color/color.ts'
import { contrast } from '../../color/contrast.ts'
import { shade } from '../../color/gamut.ts'
import type { Palette } from '../../color/palettes/brief.ts'
import { modeOf } from '../../color/theme/draft.ts'
import type { Config } from '../../config/types.ts'
import type { Finding } from '../audit/findings.ts'
import { type Concept, describeConcept, settingsOf, titleOf } from '../concepts/concept.ts'
import { findingsOfMark } from '../inspect/mark-findings.ts'
import { drawExhibit, type Exhibit, type Staging } from './exhibit.ts'

/** A brand from SVG that is in no file yet, with what is measured of its mark. `drawings` are by the config's paths. */
async function study(
  config: Config,
  drawings: Record<string, string>,
  outer: BrandTools,
): Promise<{ brand: Brand; findings: Finding[] }> {
  const read: LoadedFile[] = []
  const tools: BrandTools = {
    ...outer,
    warn: () => {},
    note: undefined,
    inspect: (_name, file) => read.push(file),
    file: (path) =>
      path in drawings ? { name: path, bytes: new TextEncoder().encode(drawings[path]) } : outer.file(path),
  }
  const brand = await resolveBrand(config, tools)
  const { emblem, kind } = brand.logo
  return { brand, findings: await findingsOfMark(emblem, kind === 'symbol' ? read[0] : undefined, tools.renderer) }
}

function stagingOf({ family, look: { seeds, stage, isStacked } }: Concept): Staging {
  const layout = isStacked && family !== 'wordmark' ? 'stacked' : 'horizontal'
  if (stage === 'brand')
    return { layout, background: seeds.primary, tone: contrast('#ffffff', seeds.primary) >= 2.7 ? 'white' : 'black' }
  if (modeOf(seeds) === 'dark') return { layout, background: seeds.bgElevated, tone: 'dark' }
  const { c, h } = toLch(seeds.primarySoft)
  return {
    layout,
    background: stage === 'tint' ? toHex(shade(0.95, Math.min(c * 0.6, 0.035), h)) : seeds.bgBase,
    tone: 'color',
  }
}

/** A concept, drawn from the very settings that picking it would write. */
export async function exhibitConcept(concept: Concept, name: string, tools: BrandTools): Promise<Exhibit> {
  const { svg, small, look, recipe } = concept
  const config = { name, ...settingsOf(concept) }
  const drawings = { './logo.svg': svg, './logo-small.svg': small }
  const { brand, findings } = await study(config, drawings, tools)
  return {
    title: `${titleOf(concept)}${recipe?.sign ? `: ${recipe.sign.icon} (stock)` : ''}`,
    facts: `${look.font}, ${config.color}`,
    text: describeConcept(concept),
    findings,
    picture: await drawExhibit(brand, stagingOf(concept)),
  }
}

/** A palette with the project's logo, or else with a letter tile in its colour. */
export async function exhibitPalette(
  { name, vibe, seeds }: Palette,
  config: Config,
  tools: BrandTools,
): Promise<Exhibit> {
  const { brand } = await study({ ...config, color: seeds.primary, theme: { seeds } }, {}, tools)
  const swatches = [seeds.primary, seeds.primary, seeds.primarySoft, seeds.bgElevated, seeds.fgBase]
  const staging: Staging = {
    background: seeds.bgBase,
    layout: 'horizontal',
    tone: modeOf(seeds) === 'dark' ? 'dark' : 'color',
    swatches,
  }
  const facts = `${seeds.primary} on ${seeds.bgBase}, text ${seeds.fgBase}`
  return { title: name, facts, text: `${vibe}: ${facts}.`, findings: [], picture: await drawExhibit(brand, staging) }
}

export async function exhibitDrawing(
  title: string,
  text: string,
  svg: string,
  config: Config,
  tools: BrandTools,
): Promise<Exhibit> {
  const { brand, findings } = await study(
    { ...config, color: undefined, theme: undefined, logo: 'logo.svg' },
    { 'logo.svg': svg },
    tools,
  )
  const picture = await drawExhibit(brand, { background: '#f4f4f5', layout: 'horizontal', tone: 'color' })
  return { title, facts: text, text, findings, picture }
}
