// Copies what brandkit ships out of much larger packages: font subsets, icons and emoji, each with its licence.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import { gzipSync } from 'node:zlib'
import decompress from 'woff2-encoder/decompress'
import { listSigns } from './signs.mjs'
import { addSymbols } from './symbols.mjs'

const readJson = (path) => JSON.parse(readFileSync(`node_modules/${path}`, 'utf8'))
const writePacked = (path, value) => writeFileSync(`dist/${path}`, gzipSync(JSON.stringify(value), { level: 9 }))

const LATIN = ['latin', 'latin-ext']
const FAMILIES = [
  { id: 'inter', generic: 'sans-serif', subsets: [...LATIN, 'vietnamese', 'cyrillic', 'cyrillic-ext', 'greek'] },
  { id: 'jetbrains-mono', generic: 'monospace' },
  { id: 'source-serif-4', generic: 'serif' },
  ...`geist geist-mono manrope dm-sans space-grotesk outfit plus-jakarta-sans nunito ibm-plex-sans fraunces fira-code
    source-code-pro`
    .split(/\s+/)
    .map((id) => ({ id })),
]

/** Faces for wordmarks, each in Latin at one weight. */
const DISPLAY_WEIGHTS = {
  'archivo-black': 400,
  'baloo-2': 700,
  'barlow-condensed': 700,
  'bricolage-grotesque': 700,
  'cormorant-garamond': 600,
  'dm-serif-display': 400,
  fredoka: 600,
  'josefin-sans': 600,
  pacifico: 400,
  unbounded: 600,
  'young-serif': 400,
  'zilla-slab': 600,
}

/** Copies one file of a Fontsource package with its licence, and gives its entry for the index. */
function copySubset(source, id, subset, style) {
  const file = `${id}/${id}-${subset}-${style}-normal.woff2`
  mkdirSync(`dist/${id}`, { recursive: true })
  copyFileSync(`node_modules/${source}/LICENSE`, `dist/${id}/LICENSE`)
  copyFileSync(`node_modules/${source}/files/${basename(file)}`, `dist/${file}`)
  const { family } = readJson(`${source}/metadata.json`)
  return { family, unicodeRange: readJson(`${source}/unicode.json`)[subset], file, licenceFile: `${id}/LICENSE` }
}

/** The one file stands for every weight, so that a browser does not thicken it for a bold heading. */
const copyDisplayFace = ([id, weight]) => ({
  ...copySubset(`@fontsource/${id}`, id, 'latin', weight),
  weight: [100, 900],
})

/** Starting the WOFF2 decoder takes longer than setting a whole kit's text, so the default pair is also shipped unpacked. */
async function addUnpacked(entry) {
  if (!/^(inter|jetbrains-mono)\/.*-latin-wght/.test(entry.file)) return entry
  const unpackedFile = entry.file.replace(/woff2$/, 'ttf')
  writeFileSync(`dist/${unpackedFile}`, await decompress(readFileSync(`dist/${entry.file}`)))
  return { ...entry, unpackedFile }
}

async function copyFonts() {
  const index = FAMILIES.flatMap(({ id, generic, subsets = LATIN }) => {
    const source = `@fontsource-variable/${id}`
    const { wght } = readJson(`${source}/metadata.json`).variable
    const weight = [Number(wght.min), Number(wght.max)]
    return subsets.map((subset) => ({ ...copySubset(source, id, subset, 'wght'), generic, weight }))
  })
  const entries = await Promise.all(index.map(addUnpacked))
  const symbols = await addSymbols(entries.find(({ file }) => file.startsWith('inter/inter-latin-wght')))
  writeFileSync(
    'dist/index.json',
    JSON.stringify([...entries, symbols, ...Object.entries(DISPLAY_WEIGHTS).map(copyDisplayFace)]),
  )
}

function packIcons() {
  const { icons, aliases } = readJson('@iconify-json/lucide/icons.json')
  const bodyOf = (name) => icons[name]?.body ?? bodyOf(aliases[name].parent)
  const names = [...Object.keys(icons), ...Object.keys(aliases)]
  writePacked('icons.json.gz', Object.fromEntries(names.map((name) => [name, bodyOf(name)])))
}

/** In 16 files, by the last hex digit of the first code point, so that one emoji unpacks a sixteenth of them. */
function packEmoji() {
  const folder = 'node_modules/@twemoji/svg'
  const shards = {}
  for (const file of readdirSync(folder)
    .filter((name) => name.endsWith('.svg'))
    .sort()) {
    const codes = file
      .slice(0, -4)
      .split('-')
      .filter((code) => code !== 'fe0f')
    shards[codes[0].at(-1)] ??= {}
    shards[codes[0].at(-1)][codes.join('-')] = readFileSync(`${folder}/${file}`, 'utf8')
  }
  mkdirSync('dist/emoji')
  for (const [digit, shard] of Object.entries(shards)) writePacked(`emoji/${digit}.json.gz`, shard)
}

rmSync('dist', { recursive: true, force: true })
mkdirSync('dist')
await copyFonts()
packIcons()
packEmoji()
writePacked('signs.json.gz', listSigns())
writePacked(
  'brands.json.gz',
  Object.fromEntries(readJson('simple-icons/data/simple-icons.json').map(({ slug, hex }) => [slug, `#${hex}`])),
)
copyFileSync('NOTICE.md', 'dist/NOTICE.md')
