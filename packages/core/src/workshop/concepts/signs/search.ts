import { stemmer } from 'stemmer'
import { type ReadData, readSigns } from '../../../base/data.ts'
import { maxBy } from '../../../base/math.ts'
import { remember } from '../../../base/memo.ts'
import { slugOf } from '../../../base/quote.ts'
import type { Category } from '../../../color/palettes/categories.ts'
import { TRADES, type Trade } from './trades.ts'

/** A sign, and the word of the brief that calls for it. */
export interface FoundSign {
  icon: string
  word: string
}

/** What a brief's words are about. */
export interface Subject {
  /** The best first. None, if nothing fits. */
  signs: FoundSign[]
  category?: Category
  hue?: number
}

/** Words that briefs use of anything, though a sign has them as its name or tag. */
const EMPTY_WORDS = new Set(
  `a about across all an and any app are around at back best better big box brand business by can care check circle city click club co
  company control copy corner daily day do done door down easy every everyone everything fast first for free fresh from full
  get go good great group half hand head help high hour how in inc info into is it just keep less life light like line list
  little live local ltd made make maker manage management minute modern more most move new next no not note now of on one
  online open option or order our out over own pause people person place plan platform play plus power question quick record
  review right run service set share sign simple small smart solution square start stop studio system table take team than
  that the their thing three time to tool top track two up use user very watch way we week what when where who with without
  work world you your`
    .split(/\s+/)
    .map(stemmer),
)

/** What a match is worth. A sign fits from `enough` on. */
const WORTH = { trade: 10, vagueTrade: 4.5, name: 6, partOfName: 2, rareTag: 3.2, enough: 3.2 }
/** A name is often a metaphor, and a category is broad. */
const TRUST = { tagline: 1, name: 0.9, partOfName: 0.7, category: 0.5 }

const wordsIn = (text: string) => slugOf(text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' '), '').match(/[a-z]+/g) ?? []

/** Porter's stems join "universe" to "university", and "training" to "train". A trade's word takes only a plural. */
const formsOf = (word: string) => [word, word.replace(/s$/, ''), word.replace(/es$/, ''), word.replace(/ies$/, 'y')]

const tradesOf = (word: string) => TRADES.filter(({ words }) => formsOf(word).some((form) => words.includes(form)))

type Index = Map<string, { icon: string; worth: number }[]>
const indexes = new WeakMap<Map<string, string>, Index>()

/** By stem: the signs that are named so, and those with that tag, which counts for less the more of them have it. */
function indexOf(signs: Map<string, string>): Index {
  const index: Index = new Map()
  const tagged = new Map<string, string[]>()
  const add = <Item>(lists: Map<string, Item[]>, stem: string, item: Item) =>
    remember<string, Item[]>(lists, stem, () => []).push(item)
  for (const [icon, entry] of signs) {
    const parts = icon.replace(/^person-simple-|-simple$/, '').split('-')
    const worth = parts.length === 1 ? WORTH.name : WORTH.partOfName
    const plainness = icon.includes('simple') ? 0.95 : 1
    for (const part of parts) add(index, stemmer(part), { icon, worth: worth * plainness })
    const tags = entry.slice(0, entry.indexOf('|')).split(',')
    for (const stem of new Set(tags.map(stemmer))) add(tagged, stem, icon)
  }
  for (const [stem, icons] of tagged)
    for (const icon of icons) add(index, stem, { icon, worth: WORTH.rareTag / icons.length ** 0.3 })
  return index
}

interface Clue {
  word: string
  trust: number
}

/** The longest known word that a made-up name starts or ends with: "paw" in Pawse. */
function wordInside(name: string, index: Index): string[] {
  const isKnown = (part: string) =>
    tradesOf(part).length > 0 || (part.length > 3 && index.get(part)?.some(({ worth }) => worth === WORTH.name))
  if (isKnown(name)) return []
  const lengths = Array.from({ length: Math.max(0, Math.min(name.length, 16) - 3) }, (_, at) => at + 3).reverse()
  // Three letters turn up by chance, as "car" does in Carmine, unless little else follows.
  const starts = lengths.filter((length) => length > 3 || name.length <= 5).map((length) => name.slice(0, length))
  const ends = lengths.filter((length) => length > 3).map((length) => name.slice(-length))
  return [starts.find(isKnown), ends.find(isKnown)].flatMap((part) => part ?? [])
}

function cluesIn({ name = '', tagline = '', category = '' }, index: Index): Clue[] {
  const trusted = (words: string[], trust: number) => words.map((word) => ({ word, trust }))
  const withPairs = (words: string[]) =>
    words.flatMap((word, at) => [word, ...(at ? [`${words[at - 1]}-${word}`, `${words[at - 1]}${word}`] : [])])
  const named = wordsIn(name)
  const clues = [
    // What is said first is most often what is done, and what follows is for whom.
    ...withPairs(wordsIn(tagline)).map((word, at) => ({ word, trust: TRUST.tagline * Math.max(0.75, 1 - at * 0.015) })),
    ...trusted(withPairs(named), TRUST.name),
    ...trusted(
      named.flatMap((word) => wordInside(word, index)),
      TRUST.partOfName,
    ),
    ...trusted(wordsIn(category), TRUST.category),
  ]
  // A food bank is no bank.
  const inPhrases = clues.flatMap(({ word }) => (word.includes('-') && tradesOf(word).length ? word.split('-') : []))
  return clues.filter(
    ({ word }, at) => !inPhrases.includes(word) && clues.findIndex((other) => other.word === word) === at,
  )
}

/** Stand-ins for a category, where its own name is no word of the table. */
const CATEGORY_CLUES: Record<string, string> = {
  food: 'restaurant',
  finance: 'bank',
  fintech: 'payment',
  education: 'school',
  edtech: 'school',
  nature: 'plant',
}

/** Searches the signs' names and tags, and a table of trades, for the English words of a brief. */
export async function findSubject(
  brief: { name?: string; tagline?: string; category?: string },
  read: ReadData,
): Promise<Subject> {
  const signs = await readSigns(read)
  const index = remember(indexes, signs, () => indexOf(signs))
  const scores = new Map<string, FoundSign & { total: number; best: number }>()
  const trades: { trade: Trade; worth: number }[] = []
  const category = CATEGORY_CLUES[brief.category ?? ''] ?? brief.category
  const clues = cluesIn({ ...brief, category }, index)
  const namesTrade = clues.some(
    ({ word, trust }) => trust > TRUST.category && tradesOf(word).some(({ isVague }) => !isVague),
  )
  for (const { word, trust } of clues) {
    const own = tradesOf(word).map((trade) => ({ trade, worth: trust * WORTH[trade.isVague ? 'vagueTrade' : 'trade'] }))
    trades.push(...own)
    const listed = own.flatMap(({ trade, worth }) =>
      trade.signs.map((icon, at) => ({ icon, worth: worth * 0.88 ** at })),
    )
    const isEmpty = EMPTY_WORDS.has(stemmer(word)) || (trust === TRUST.category && !own.length)
    const found = (
      isEmpty
        ? []
        : (formsOf(word)
            .map((form) => index.get(stemmer(form)))
            .find(Boolean) ?? [])
    ).map(({ icon, worth }) => ({
      icon,
      // Beside a trade, another word is seldom meant as a thing: a drop-in clinic has no drop.
      worth: worth * trust * (own.length || (namesTrade && trust !== TRUST.name) ? 0.5 : 1),
    }))
    for (const { icon, worth } of [...listed, ...found]) {
      const score = remember(scores, icon, () => ({ icon, word, total: 0, best: 0 }))
      if (worth > score.best) Object.assign(score, { word, best: worth })
      score.total += worth
    }
  }
  const ranked = [...scores.values()].sort((a, b) => b.total - a.total)
  const least = Math.max(WORTH.enough, (ranked[0]?.best ?? 0) * 0.6)
  const telling = trades.filter(({ trade }) => trade.category)
  const votesFor = ({ trade }: (typeof trades)[number]) =>
    telling.reduce((votes, other) => votes + (other.trade.category === trade.category ? other.worth : 0), 0)
  const main = telling.length ? maxBy(telling, (each) => votesFor(each) + each.worth / 100).trade : undefined
  return {
    signs: ranked
      .filter(({ total }) => total >= least)
      .map(({ icon, word }) => ({ icon, word: word.replace('-', ' ') })),
    category: main?.category,
    hue: main?.hue,
  }
}

/** The signs for a thing that was asked for, such as "leaf" or "paw-print", the nearest first. */
export async function findSigns(thing: string, read: ReadData): Promise<FoundSign[]> {
  const signs = await readSigns(read)
  const index = remember(indexes, signs, () => indexOf(signs))
  const words = wordsIn(thing)
  const named = [...signs.keys()].filter((icon) => formsOf(words.join('-')).includes(icon.replace(/-simple$/, '')))
  const near =
    words.length === 1 ? (index.get(stemmer(words[0] ?? '')) ?? []).toSorted((a, b) => b.worth - a.worth) : []
  const found = named.length ? named : (await findSubject({ tagline: thing }, read)).signs.map(({ icon }) => icon)
  return [...new Set(found.length ? found : near.map(({ icon }) => icon))].map((icon) => ({ icon, word: thing }))
}
