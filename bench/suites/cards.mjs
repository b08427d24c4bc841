import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { brandkit, inRepo, peer, race, scratch } from '../measure.mjs'

const WORDS =
  'deploy rollback preview cache region secret domain pipeline monitor scale queue build release traffic budget'.split(
    ' ',
  )
const sentence = (seed, length) =>
  Array.from({ length }, (_, index) => WORDS[(seed * (index + 3) + index * index) % WORDS.length]).join(' ')

function pagesFile(count) {
  const pages = Array.from({ length: count }, (_, index) => ({
    slug: `page-${index}`,
    title: `Guide ${index}: ${sentence(index, 2 + (index % 4))}`,
    description: `How to ${sentence(index + 7, 9)}, part ${index}.`,
  }))
  const file = join(scratch, `pages-${count}.json`)
  writeFileSync(file, JSON.stringify(pages))
  return file
}

const [few, many] = [pagesFile(200), pagesFile(2000)]
const ours = (pages) => (out) =>
  brandkit('og', inRepo('examples/kite.svg'), '--name', 'Kite', '--url', 'kite.example', '--batch', pages, '--out', out)
race(
  '200 cards',
  {
    brandkit: ours(few),
    '@vercel/og': (out) => peer('vercel-og.mjs', few, out),
    Takumi: (out) => peer('takumi.mjs', few, out),
  },
  3,
)
race('Ten times the cards', { '2,000 cards': ours(many), '200 cards': ours(few) }, 1)
