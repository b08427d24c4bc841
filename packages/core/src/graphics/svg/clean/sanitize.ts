import type { Warn } from '../../../base/problems.ts'
import { isElement, type SvgChild, type SvgNode } from '../tree.ts'
import { ELEMENTS, TEXT_ELEMENTS } from './vocabulary.ts'

const ANY_URL = /url\(\s*(?:"([^"]*)"|'([^']*)'|([^)]*))\s*\)?/gi
const NOT_PICTURE = /^(aria-|data-|role$|tabindex$|focusable$|cursor$|version$|baseProfile$|enable-background$)/
const CONDITIONS = ['requiredExtensions', 'requiredFeatures', 'systemLanguage']
const FOREIGN_OBJECTS =
  'foreign objects (HTML inside the SVG) were removed. To keep their look, export with text as outlines and without background blur, or use a PNG.'

/** One spelling for an id wherever it stands, with no character that would end `url(…)`. */
function normaliseId(id: string, escaped: boolean): string {
  let plain = id
  try {
    if (escaped) plain = decodeURIComponent(id)
  } catch {
    // A "%" that starts no escape stands for itself.
  }
  return plain.replace(/[^\w.-]/g, (character) => `_${character.charCodeAt(0)}_`)
}

export function warnOutside(target: string, warn: Warn): void {
  const name = target.trim().slice(0, 80)
  warn(
    'outside-reference',
    `the reference to "${name}" was removed: only the file itself is read. Embed it to keep it.`,
  )
}

function warnActive(what: string, warn: Warn): void {
  warn('active-content', `${what} removed; an icon is a still picture.`)
}

function cleanAttribute(node: SvgNode, key: string, value: string, warn: Warn): string | undefined {
  if (/^on/i.test(key)) return void warnActive('event handlers were', warn)
  if (NOT_PICTURE.test(key) || CONDITIONS.includes(key)) return undefined
  if (key === 'id') return normaliseId(value, false)
  if (key === 'href') {
    const target = value.trim()
    const isImage = node.name === 'image' || node.name === 'feImage'
    if (node.name === 'a') return void warnActive('links were', warn)
    if (isImage && /^data:/i.test(target)) return target
    if (target.startsWith('#') && node.name !== 'image') return `#${normaliseId(target.slice(1), true)}`
    return void (target && warnOutside(target, warn))
  }
  // CSS escapes and image functions could spell a URL that the test below would miss.
  if (key !== 'font-family' && /\\|(image|image-set|src)\(/i.test(value)) return void warnOutside(value, warn)
  return value.replace(ANY_URL, (_match, double?: string, single?: string, bare?: string) => {
    const target = (double ?? single ?? bare ?? '').trim()
    if (target.startsWith('#')) return `url(#${normaliseId(target.slice(1), true)})`
    warnOutside(target, warn)
    // A reference to nothing, which the next step treats as a browser treats a failed load.
    return 'url(#)'
  })
}

/** Conditions are settled here, for an English reader, so that the host's language cannot change the picture. */
function conditionsHold({ attrs }: SvgNode): boolean {
  return attrs.requiredExtensions === undefined && /(^|,)\s*en\b/.test(attrs.systemLanguage ?? 'en')
}

/** A copy with only what draws: nothing that runs, moves, or points outside the file. */
export function sanitize(node: SvgNode, warn: Warn, inText = false): SvgNode {
  const attrs: SvgNode['attrs'] = {}
  for (const [key, value] of Object.entries(node.attrs)) {
    const clean = cleanAttribute(node, key, value, warn)
    if (clean !== undefined) attrs[key] = clean
  }
  const holdsText = inText || TEXT_ELEMENTS.has(node.name)
  const children = node.children.flatMap((child): SvgChild | [] => {
    if (!isElement(child)) return holdsText ? child : []
    if (child.name === 'script') warnActive('scripts were', warn)
    else if (child.name === 'foreignObject') warn('active-content', FOREIGN_OBJECTS)
    return ELEMENTS.has(child.name) && conditionsHold(child) ? sanitize(child, warn, holdsText) : []
  })
  if (node.name === 'switch') return { name: 'g', attrs, children: children.slice(0, 1) }
  if (node.name === 'a') return { name: inText ? 'tspan' : 'g', attrs, children }
  return { name: node.name, attrs, children }
}
