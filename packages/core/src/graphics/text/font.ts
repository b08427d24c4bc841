/** One font file, described as an `@font-face` rule would describe it. */
export interface FontFile {
  family: string
  /** The lightest and heaviest weight that it draws: equal, unless it is variable. */
  weight: [number, number]
  italic: boolean
  /** A CSS `unicode-range`. With one, the file is opened only for text that needs it. */
  unicodeRange?: string
  /** The generic family that it stands in for. */
  generic?: 'sans-serif' | 'serif' | 'monospace'
  /** TTF, OTF, WOFF or WOFF2. */
  read(): Promise<Uint8Array>
  /** The same font as TTF, where that is at hand. */
  readUnpacked?(): Promise<Uint8Array>
  fileName?: string
  licence?: { name: string; read(): Promise<Uint8Array> }
}

export interface TextStyle {
  /** In order of preference. Any other font at hand is tried after these. */
  families: string[]
  /** 100 to 900. */
  weight: number
  italic?: boolean
  /** Extra space after each letter, in em. */
  tracking?: number
  /** By default, that of the first letter. */
  direction?: 'ltr' | 'rtl'
  /** OpenType features by tag: 0 turns one off. */
  features?: Record<string, number>
}

export function mayCover(font: FontFile, codePoint: number): boolean {
  if (!font.unicodeRange) return true
  return font.unicodeRange.split(',').some((range) => {
    const [from = '', to = from] = range.trim().slice(2).split('-')
    const hex = (digits: string, wildcard: string) => Number.parseInt(digits.replaceAll('?', wildcard), 16)
    return codePoint >= hex(from, '0') && codePoint <= hex(to, 'f')
  })
}

export function belongsTo(font: FontFile, family: string): boolean {
  const plain = (name: string) => name.toLowerCase().replace(/ variable$|[\s_-]/g, '')
  return plain(font.family) === plain(family) || font.generic === family
}

/** The fonts in the order in which to try them: by family, then slant, then nearness in weight. */
export function rankFonts(fonts: readonly FontFile[], style: TextStyle): FontFile[] {
  const families = [...style.families, ...new Set(fonts.map((font) => font.family))]
  const cost = (font: FontFile) => {
    const [lightest, heaviest] = font.weight
    // As in CSS, bold text leans to the heavier of two equally near weights.
    const weightGap = Math.max(0, lightest - style.weight - (style.weight > 500 ? 1 : -1), style.weight - heaviest)
    const family = families.findIndex((name) => belongsTo(font, name))
    return family * 1e4 + (font.italic === Boolean(style.italic) ? 0 : 1e3) + weightGap
  }
  return fonts
    .map((font) => ({ font, cost: cost(font) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ font }) => font)
}
