// Copies the subsets that brandkit ships out of the much larger Fontsource packages, and lists them.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'

const LATIN = ['latin', 'latin-ext']
const FAMILIES = [
  { id: 'inter', generic: 'sans-serif', subsets: [...LATIN, 'vietnamese', 'cyrillic', 'cyrillic-ext', 'greek'] },
  { id: 'jetbrains-mono', generic: 'monospace' },
  { id: 'source-serif-4', generic: 'serif' },
]

rmSync('dist', { recursive: true, force: true })
const index = FAMILIES.flatMap(({ id, generic, subsets = LATIN }) => {
  const source = `node_modules/@fontsource-variable/${id}`
  const json = (name) => JSON.parse(readFileSync(`${source}/${name}.json`, 'utf8'))
  const { family, variable } = json('metadata')
  mkdirSync(`dist/${id}`, { recursive: true })
  copyFileSync(`${source}/LICENSE`, `dist/${id}/LICENSE`)
  return subsets.map((subset) => {
    const name = `${id}-${subset}-wght-normal.woff2`
    copyFileSync(`${source}/files/${name}`, `dist/${id}/${name}`)
    const weight = [Number(variable.wght.min), Number(variable.wght.max)]
    return { family, generic, weight, italic: false, unicodeRange: json('unicode')[subset], file: `${id}/${name}` }
  })
})
writeFileSync('dist/index.json', JSON.stringify(index))
