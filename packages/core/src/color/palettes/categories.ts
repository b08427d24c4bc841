import { keysOf } from '../../base/records.ts'

/** Each category, with the other words that people use for it. */
// biome-ignore format: a table reads best with one row to a line
const SYNONYMS = {
  defi: ['crypto', 'web3', 'blockchain'],
  infra: ['infrastructure', 'devops', 'cloud', 'security', 'hosting'],
  consumer: ['social', 'lifestyle', 'general'],
  playful: ['games', 'gaming', 'kids', 'toys'],
  ai: ['ml', 'data', 'science'],
  creative: ['design', 'art', 'photography', 'agency', 'crafts'],
  tooling: ['devtools', 'developer', 'software', 'tech'],
  food: ['restaurant', 'cafe', 'coffee', 'bakery', 'drink', 'catering'],
  health: ['medical', 'healthcare', 'dental', 'wellness', 'therapy'],
  finance: ['fintech', 'banking', 'accounting', 'insurance', 'payments'],
  education: ['edtech', 'school', 'learning', 'tutoring'],
  shop: ['shops', 'retail', 'ecommerce', 'e-commerce', 'commerce', 'store', 'marketplace'],
  travel: ['tourism', 'hospitality', 'hotel', 'transport', 'logistics'],
  business: ['legal', 'law', 'consulting', 'professional', 'b2b', 'saas', 'productivity'],
  home: ['trades', 'construction', 'property', 'realestate', 'real-estate', 'interiors'],
  nature: ['garden', 'gardening', 'outdoors', 'climate', 'energy', 'farming'],
  pets: ['pet', 'animals', 'vet'],
  sport: ['sports', 'fitness'],
  beauty: ['fashion', 'salon', 'cosmetics'],
  media: ['music', 'news', 'publishing', 'entertainment', 'events'],
  community: ['nonprofit', 'charity', 'civic'],
} as const

/** What kind of product or trade a brand is for. */
export type Category = keyof typeof SYNONYMS
/** A category, or another word for one, such as `fintech`. */
export type CategoryWord = Category | (typeof SYNONYMS)[Category][number]

export const CATEGORIES = keysOf(SYNONYMS)
export const CATEGORY_WORDS: CategoryWord[] = [...CATEGORIES, ...Object.values(SYNONYMS).flat()]

export const categoryOf = (word: string): Category | undefined =>
  CATEGORIES.find((category) => category === word || SYNONYMS[category].some((other) => other === word))

/** The OKLCH hues that a category is known by, the most usual first. */
export const CATEGORY_HUES: Record<Category, number[]> = {
  defi: [160, 262, 292],
  infra: [250, 205, 48],
  consumer: [20, 245, 155],
  playful: [340, 60, 300],
  ai: [288, 180, 42],
  creative: [325, 30, 272],
  tooling: [265, 150, 55],
  food: [35, 70, 145],
  health: [190, 245, 160],
  finance: [160, 260, 85],
  education: [260, 70, 300],
  shop: [25, 350, 165],
  travel: [230, 45, 190],
  business: [260, 165, 15],
  home: [250, 50, 155],
  nature: [142, 125, 45],
  pets: [50, 190, 300],
  sport: [30, 125, 262],
  beauty: [355, 80, 330],
  media: [25, 305, 85],
  community: [45, 160, 250],
}
