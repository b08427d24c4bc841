import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratch } from './measure.mjs'

const WORDS =
  'deploy rollback preview cache region secret domain pipeline monitor scale queue build release traffic budget'.split(
    ' ',
  )
export const sentence = (seed, length) =>
  Array.from({ length }, (_, index) => WORDS[(seed * (index + 3) + index * index) % WORDS.length]).join(' ')

export function pagesFile(count) {
  const pages = Array.from({ length: count }, (_, index) => ({
    slug: `page-${index}`,
    title: `Guide ${index}: ${sentence(index, 2 + (index % 4))}`,
    description: `How to ${sentence(index + 7, 9)}, part ${index}.`,
  }))
  const file = join(scratch, `pages-${count}.json`)
  writeFileSync(file, JSON.stringify(pages))
  return file
}
