import { type Family, holding, ringing, standingFree, withArticle } from './family.ts'

export const freeSign: Family = async ({ sign, tones }) => {
  const picture = await sign()
  return { rationale: `${picture.reason}, standing free`, draw: () => [standingFree(picture, tones[0])] }
}

export const pictogram: Family = async (materials) => {
  const [picture, hold] = [await materials.sign(), holding(materials)]
  return {
    rationale: `${picture.reason}, held in ${withArticle(materials.holder)}`,
    draw: (simple) => hold(picture, simple ? 1.2 : 1),
  }
}

export const crest: Family = async (materials) => {
  const [picture, ring] = [await materials.sign(), ringing(materials, 51)]
  return { rationale: `${picture.reason}, in a ring like a stamp`, draw: (simple) => ring(picture, simple) }
}
