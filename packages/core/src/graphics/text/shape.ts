import createBidi from 'bidi-js'
import * as hb from 'harfbuzzjs'
import { lazy } from '../../base/memo.ts'
import { BrandkitError } from '../../base/problems.ts'
import type { SvgNode } from '../svg/tree.ts'
import { EM, type Face, faceOf, type PathCommand } from './faces.ts'
import { type FontFile, mayCover, rankFonts, type TextStyle } from './font.ts'
import { segmentsOf } from './graphemes.ts'
import { packageFor, scriptOf } from './scripts.ts'

/** Lengths are in em, from the left end of the baseline, with y pointing down. */
export interface Glyph {
  outline: PathCommand[]
  x: number
  y: number
  advance: number
  /** Where in the text its characters start. */
  cluster: number
  /** An emoji, drawn in place of an outline. */
  picture?: SvgNode
}

export interface ShapedText {
  /** From left to right. */
  glyphs: Glyph[]
  width: number
  /** The fonts used, in the order of the text. */
  faces: Face[]
}

export type PictureFinder = (character: string) => Promise<SvgNode | undefined> | undefined

const PICTURE_ADVANCE = 1.1

interface Run {
  picture?: SvgNode
  start: number
  end: number
  face: Face
  /** The bidi embedding level: odd runs read right to left. */
  level: number
  script: string | undefined
}

const bidi = lazy(createBidi)
/** Such text holds nothing invisible, no emoji, and nothing that reads right to left. */
const PLAIN_LATIN = /^[ -~\u00b7\u00c0-\u024f]*$/
/** One for all text: its memory is freed only when the collector finds it. */
const buffer = new hb.Buffer()
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu
/** Letters of these scripts join up, and tracking would tear them apart. */
const JOINED_SCRIPTS = new Set(['Arabic', 'Syriac', 'Mongolian', 'Devanagari', 'Bengali', 'Gurmukhi'])
/** The slant that browsers give upright letters when no italic is at hand. */
const FAKE_ITALIC = 0.25

const codePointsOf = (text: string) => [...text.replace(INVISIBLE, '')].map((c) => c.codePointAt(0) ?? 0)

function missingGlyph(character: string, text: string): BrandkitError {
  const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')
  return new BrandkitError(
    'missing-glyph',
    `No font has the character "${character}" (U+${code}) in "${text.slice(0, 60)}".`,
    `Install one in the project, and it is found there: npm install -D ${packageFor(character, text)}`,
  )
}

const draws = (face: Face, codePoints: number[]) => codePoints.every((code) => face.font.nominalGlyph(code))

async function findFace(ranked: FontFile[], character: string, weight: number): Promise<Face | undefined> {
  const codePoints = codePointsOf(character.normalize())
  for (const file of ranked) {
    if (!mayCover(file, codePoints[0] ?? 0x20)) continue
    const face = await faceOf(file, weight)
    if (draws(face, codePoints)) return face
  }
  return undefined
}

const choices = new WeakMap<readonly FontFile[], Map<string, { ranked: FontFile[]; faces: Map<string, Face> }>>()

/** The fonts in order for a style, and the face found for each character so far. A project can have thousands of files. */
function choiceFor(fonts: readonly FontFile[], style: TextStyle) {
  const byStyle = choices.get(fonts) ?? new Map<string, { ranked: FontFile[]; faces: Map<string, Face> }>()
  const key = [style.families, style.weight, style.italic].join()
  const choice = byStyle.get(key) ?? { ranked: rankFonts(fonts, style), faces: new Map<string, Face>() }
  choices.set(fonts, byStyle.set(key, choice))
  return choice
}

async function splitRuns(
  text: string,
  style: TextStyle,
  fonts: readonly FontFile[],
  pictureOf?: PictureFinder,
): Promise<Run[]> {
  const { ranked, faces } = choiceFor(fonts, style)
  const isPlain = style.direction !== 'rtl' && PLAIN_LATIN.test(text)
  const levels = isPlain ? [] : bidi().getEmbeddingLevels(text, style.direction).levels
  const runs: Run[] = []
  for (const { segment, index } of segmentsOf(text)) {
    const last = runs.at(-1)
    const joinsLast = last && !isPlain && !codePointsOf(segment).length
    const finding = isPlain ? undefined : pictureOf?.(segment)
    const picture = finding && (await finding)
    const character = picture || /^\s$/.test(segment) ? ' ' : segment
    const face = joinsLast ? last.face : (faces.get(character) ?? (await findFace(ranked, character, style.weight)))
    if (!face) throw missingGlyph(segment, text)
    if (!joinsLast) faces.set(character, face)
    const run = {
      picture,
      start: index,
      end: index + segment.length,
      face,
      level: levels[index] ?? 0,
      script: scriptOf(segment),
    }
    const sameScript = !run.script || !last?.script || run.script === last.script
    if (last?.face === face && last.level === run.level && sameScript && !picture && !last.picture) {
      last.end = run.end
      last.script ??= run.script
    } else runs.push(run)
  }
  return runs
}

/** Unicode's bidi rule L2: from the highest level down, reverse each stretch at that level or above. */
function visualOrder(runs: Run[], level = 0): Run[] {
  const stretches: Run[][] = []
  for (const run of runs) {
    const last = stretches.at(-1)
    if (run.level > level && last?.[0] && last[0].level > level) last.push(run)
    else stretches.push([run])
  }
  const ordered = stretches.map((part) => (part[0]?.level === level ? part : visualOrder(part, level + 1)))
  return (level % 2 ? ordered.reverse() : ordered).flat()
}

function slant(outline: PathCommand[]): PathCommand[] {
  return outline.map(({ type, values }) => ({
    type,
    values: values.map((value, i) => (i % 2 ? value : value - FAKE_ITALIC * (values[i + 1] ?? 0))),
  }))
}

/** Shapes one line: kerning, ligatures, joining and right-to-left order, falling back from font to font. */
export async function shapeText(
  text: string,
  style: TextStyle,
  fonts: readonly FontFile[],
  pictureOf?: PictureFinder,
): Promise<ShapedText> {
  const runs = await splitRuns(text, style, fonts, pictureOf)
  const glyphs: Glyph[] = []
  let pen = 0
  for (const { start, end, face, level, script, picture } of visualOrder(runs)) {
    if (picture) {
      glyphs.push({ outline: [], x: pen, y: 0, advance: PICTURE_ADVANCE, cluster: start, picture })
      pen += PICTURE_ADVANCE
      continue
    }
    const tracking = JOINED_SCRIPTS.has(script ?? '') ? 0 : (style.tracking ?? 0)
    buffer.clearContents()
    buffer.addText(text, start, end - start)
    buffer.setDirection(level % 2 ? hb.Direction.RTL : hb.Direction.LTR)
    buffer.guessSegmentProperties()
    // As in CSS, spaced letters form no optional ligatures.
    const features = Object.entries({ ...(tracking ? { liga: 0, clig: 0, calt: 0 } : {}), ...style.features })
    hb.shape(
      face.font,
      buffer,
      features.map(([tag, value]) => new hb.Feature(tag, value)),
    )
    const infos = buffer.getGlyphInfos()
    for (const [index, { xAdvance, xOffset, yOffset }] of buffer.getGlyphPositions().entries()) {
      const { codepoint = 0, cluster = 0 } = infos[index] ?? {}
      const upright = codepoint ? face.outline(codepoint) : []
      const outline = style.italic && !face.file.italic ? slant(upright) : upright
      const advance = xAdvance / EM + (infos[index + 1]?.cluster === cluster ? 0 : tracking)
      glyphs.push({ outline, x: pen + xOffset / EM, y: -yOffset / EM, advance, cluster })
      pen += advance
    }
  }
  return { glyphs, width: pen, faces: [...new Set(runs.map((run) => run.face))] }
}
