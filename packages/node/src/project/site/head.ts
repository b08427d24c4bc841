import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { decodeAs } from '@brandkit/core/internal/config'
import { type Element, isWithin, readElements } from '../../edit/markup.ts'
import { openText, type TextFile } from '../../edit/text-file.ts'
import { LOCK_NAME } from '../../kit/lock.ts'

/** A site that is served from its project's own folder has these beside its pages. */
const NOT_THE_SITE = /^(node_modules|\.git|\.brandkit|logo-concepts)$/
const isKit = (folder: string) => existsSync(join(folder, LOCK_NAME)) && existsSync(join(folder, 'guide'))

/** The paths of a built site's pages, in order. Links are not followed, since they may lead out of it. */
export function listPages(folder: string, inner = ''): string[] {
  return readdirSync(join(folder, inner), { withFileTypes: true })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      if (entry.isDirectory())
        return NOT_THE_SITE.test(entry.name) || isKit(join(folder, inner, entry.name))
          ? []
          : listPages(folder, `${inner}${entry.name}/`)
      return entry.isFile() && /\.x?html?$/i.test(entry.name) ? inner + entry.name : []
    })
}

/** Comments, scripts and styles are passed over, since they may hold any text. */
const TOKENS = /<!--.*?-->|<(script|style|title|textarea)\b.*?<\/\1|<\/head\s*>|<body\b[^>]*>/gis

/** The elements of a page's head. Its body, which may be a thousand times as long, is not parsed. */
export function readHead(html: string): { elements: Element[]; end: number } {
  let end = html.length
  for (const { 0: token, index } of html.matchAll(TOKENS)) {
    if (!/^<(\/head|body)/i.test(token)) continue
    end = index + token.length
    break
  }
  return { elements: readElements(html.slice(0, end)).filter((element) => !isWithin(element, /^(svg|template)$/)), end }
}

/** A page, opened so that whatever is not edited comes back byte for byte. */
export interface OpenPage extends TextFile {
  /** Its text as a browser reads it. It differs from `text` in a legacy encoding, where that has a character for each byte. */
  readable: string
  /** Whether any character may be written into it as it is. */
  isUnicode: boolean
}

export function openPage(bytes: Buffer): OpenPage {
  const file = openText(bytes)
  const declared = file.text.slice(0, 4096).match(/<meta\b[^>]*\bcharset\s*=\s*["']?([\w:-]+)/i)?.[1]
  if (!file.isLegacy) {
    // Where a page does not say that it is UTF-8, a browser may read it otherwise.
    const isWide = bytes.subarray(0, 2).some((byte) => byte === 0 || byte >= 0xef)
    return { ...file, readable: file.text, isUnicode: isWide || /^utf-?8$/i.test(declared ?? '') }
  }
  return { ...file, readable: decodeDeclared(bytes, declared), isUnicode: false }
}

function decodeDeclared(bytes: Buffer, label = 'windows-1252'): string {
  try {
    return decodeAs(label, bytes)
  } catch {
    // As a browser does with a name that it does not know.
    return decodeAs('windows-1252', bytes)
  }
}
