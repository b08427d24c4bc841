import type { Project } from '../project.ts'
import type { Facts } from './site-settings.ts'
import { STOCK_README } from './stock.ts'

/** Headings that name a part of a README, and not the project. */
const SECTION =
  /^(licen[cs]e|about|overview|introduction|install(ation|ing)?|usage|features|getting started|quick ?start|set ?up|contributing|development|documentation|requirements|credits|readme|(table of )?contents|changelog|website)\W*$/i

/** A sentence that sends the reader elsewhere, and says nothing of the project. */
const POINTER = /^((learn|read|find out) more|see|check out|click|visit|go to)\b/i

export const readmeOf = (project: Project): string =>
  project.text(project.first('{README,readme,Readme}.{md,rst,markdown}'))

const plain = (line = '') =>
  line
    .replace(/!\[.*?\](\(.*?\)|\[.*?\])|<[^>]*>|[*_`]|\p{Extended_Pictographic}\uFE0F?|:\w+:/gu, '')
    .replace(/\[(.*?)\](\(.*?\)|\[.*?\])/g, '$1')
    .trim() || undefined

export function fromReadme(text: string): Facts {
  if (STOCK_README.test(text)) return {}
  // A shell comment in a code block looks like a heading.
  const prose = text.replace(/^(`{3,}|~{3,}).*?^\1/gms, '')
  const heading = /^# (.+)$|^(\S.*)\n={3,}[ \t]*$|<h1[^>]*>(.*?)<\/h1>/m.exec(
    prose.replace(/<h1.*?<\/h1>/gs, (whole) => whole.replaceAll('\n', ' ')),
  )
  const [name, rest] = plain(heading?.[1] ?? heading?.[2] ?? heading?.[3])?.split(/\s+[-–—|]\s+|:\s+/) ?? []
  if (!heading || !name || SECTION.test(name)) return {}
  const lead = (prose.slice(heading.index + heading[0].length).match(/^[^#]*/)?.[0] ?? '')
    .split(/\n\s*\n/)
    .map((paragraph) => plain(paragraph.replace(/^\s*>|\s+/g, ' ')))
    .find((paragraph) => paragraph && !POINTER.test(paragraph))
    ?.match(/^.{3,120}?(?=\.(\s|$)|$)/)?.[0]
  return { name: name.length > 40 ? undefined : name, tagline: lead ?? rest }
}

/** The picture that a README opens with, before any of its text, and what it calls it. */
export function leadingImage(text: string): { address: string; alt: string } | undefined {
  const found = /<img\b[^>]*>|!\[(.*?)\]\(([^)\s]+)/.exec(text)
  if (
    !found ||
    plain(
      text
        .slice(0, found.index)
        .replace(/^#.*/m, '')
        .replace(/^\s*\[$/m, ''),
    )
  )
    return undefined
  const attribute = (name: string) => found[0].match(new RegExp(`\\b${name}=["']([^"']*)`))?.[1] ?? ''
  return { address: found[2] ?? attribute('src'), alt: found[1] ?? attribute('alt') }
}
