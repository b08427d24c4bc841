import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { brandkit, inRepo, peer, race, scratch } from '../measure.mjs'
import { pagesFile, sentence } from '../pages.mjs'

const BRAND = [inRepo('examples/kite.svg'), '--name', 'Kite', '--url', 'kite.example']
/** With these, a page has 20 kB. */
const MENU = Array.from(
  { length: 60 },
  (_, index) => `<li><a href="/page-${index}/">${sentence(index, 3)}</a></li>`,
).join('')
const PROSE = Array.from({ length: 56 }, (_, index) => `<p>${sentence(index, 40)}</p>`).join('')

/** Builds a site afresh, as a generator does, and gives the arguments that brand it. */
function site(file, folder, cache, firstTitle) {
  for (const [index, page] of JSON.parse(readFileSync(file, 'utf8')).entries()) {
    const title = (index === 0 && firstTitle) || page.title
    const head = `<meta charset="utf-8"><title>${title} | Kite</title><meta name="description" content="${page.description}">`
    mkdirSync(join(folder, page.slug), { recursive: true })
    writeFileSync(
      join(folder, page.slug, 'index.html'),
      `<!doctype html><html><head>${head}</head><body><nav>${MENU}</nav><main><h1>${title}</h1>${PROSE}</main></body></html>`,
    )
  }
  return brandkit('site', folder, ...BRAND, '--cache', cache)
}

const [few, many] = [pagesFile(1000), pagesFile(10000)]
const cold = (pages) => (out) => site(pages, join(out, 'public'), join(out, 'cache'))
let builds = 0
function rebuilt() {
  // The cache knows a site by its folder, so each round empties the same one.
  const folder = join(scratch, 'rebuilt')
  rmSync(folder, { recursive: true, force: true })
  return site(few, folder, join(scratch, 'kept'), `Edition ${builds++}`)
}

race(
  'A site of 1,000 pages',
  {
    cold: cold(few),
    'og --batch': (out) => brandkit('og', ...BRAND, '--batch', few, '--out', out),
    Takumi: (out) => peer('takumi.mjs', few, out),
    'rebuilt, one page changed': rebuilt,
  },
  1,
)
race('Ten times the pages', { '10,000 pages': cold(many), '1,000 pages': cold(few) }, 1)
