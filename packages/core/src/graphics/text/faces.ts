import * as hb from 'harfbuzzjs'
import { clamp } from '../../base/math.ts'
import { remember } from '../../base/memo.ts'
import { BrandkitError } from '../../base/problems.ts'
import type { FontFile } from './font.ts'
import { unpackFont } from './unpack.ts'

/** Font units to the em while shaping: fine enough that rounding to whole units never shows. */
export const EM = 16384

export interface PathCommand {
  type: string
  /** Pairs of x and y. */
  values: number[]
}

/** A font at one weight, ready to shape with. */
export interface Face {
  file: FontFile
  font: hb.Font
  /** In em, with y pointing down. */
  outline(glyph: number): PathCommand[]
}

export async function openFont(file: FontFile): Promise<hb.Face> {
  const face = await unpackFont(file).then(
    (font) => new hb.Face(new hb.Blob(font)),
    () => undefined,
  )
  if (face?.referenceTable('cmap')) return face
  throw new BrandkitError(
    'invalid-font',
    `The font "${file.family}" cannot be read.`,
    'Use a TTF, OTF, WOFF or WOFF2 file.',
  )
}

function instantiate(file: FontFile, source: hb.Face, weight: number): Face {
  const font = new hb.Font(source)
  font.setScale(EM, EM)
  font.setVariations([new hb.Variation('wght', weight)])
  const outlines = new Map<number, PathCommand[]>()
  const outline = (glyph: number) => {
    const commands =
      outlines.get(glyph) ??
      font.glyphToJson(glyph).map(({ type, values }) => ({ type, values: values.map((v, i) => (i % 2 ? -v : v) / EM) }))
    outlines.set(glyph, commands)
    return commands
  }
  return { file, font, outline }
}

const opened = new WeakMap<FontFile, Promise<{ source: hb.Face; weights: Map<number, Face> }>>()

/** Each file is opened once, however much text is set in it. */
export async function faceOf(file: FontFile, wanted: number): Promise<Face> {
  const open = async () => ({ source: await openFont(file), weights: new Map<number, Face>() })
  const { source, weights } = await remember(opened, file, open)
  const weight = clamp(wanted, ...file.weight)
  return remember(weights, weight, () => instantiate(file, source, weight))
}
