import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Warning } from '@brandkit/core'
import { openPlacement, type Site } from '@brandkit/node/adapter'

const RECORD_NAME = '.brandkit-next.json'
/** Where the files that have no convention are served from. */
export const NEXT_FOLDER = 'brandkit'
/** The size of the favicon that create-next-app long shipped. */
const STOCK_FAVICON_BYTES = 25_931
/** The one in 16.4, whose size is that of any plain ICO of 16, 32 and 48 px. */
const STOCK_FAVICON_HASH = 'c28fdd2a4f31e2dc64f653962286da5c82a4cdfc518b242d32812c624e9a19a4'

/** Next's file conventions: our files for each, and the names of a user's own. */
const CONVENTIONS: { files: Record<string, string>; rival: RegExp }[] = [
  { files: { 'favicon.ico': 'web/favicon.ico' }, rival: /^favicon\.ico$/ },
  { files: { 'icon.svg': 'web/favicon.svg', 'icon1.png': 'web/favicon-96.png' }, rival: /^icon\d?\.\w+$/ },
  { files: { 'apple-icon.png': 'web/apple-touch-icon.png' }, rival: /^apple-icon\d?\.\w+$/ },
  { files: { 'manifest.webmanifest': 'web/manifest.webmanifest' }, rival: /^manifest\.(json|webmanifest|[jt]sx?)$/ },
  {
    files: { 'opengraph-image.png': 'social/og.png', 'opengraph-image.jpg': 'social/og.jpg' },
    rival: /^opengraph-image\d?\.\w+$/,
  },
]

/** Next ignores `src/app` when there is an `app` or a `pages` beside `src`. */
function appFolderOf(root: string): string | undefined {
  const has = (folder: string) => existsSync(join(root, folder))
  return ['app', ...(has('pages') ? [] : ['src/app'])].find(has)
}

const isStockFavicon = (bytes: Buffer) =>
  bytes.length === STOCK_FAVICON_BYTES || createHash('sha256').update(bytes).digest('hex') === STOCK_FAVICON_HASH

function hiddenBy(root: string, path: string): Warning {
  const isStock = path.endsWith('.ico') && isStockFavicon(readFileSync(join(root, path)))
  return isStock
    ? {
        code: 'stock-favicon',
        message: `${path} is the starter’s icon, and hides yours. Delete it, and brandkit puts yours there.`,
      }
    : {
        code: 'hidden',
        message: `${path} is your own, so brandkit leaves it in place of its file. Delete it to use brandkit’s.`,
      }
}

function layoutWarnings(root: string, app: string): Warning[] {
  const layout = readdirSync(join(root, app)).find((name) => /^layout\.[jt]sx?$/.test(name))
  const code =
    layout &&
    readFileSync(join(root, app, layout))
      .toString()
      .replace(/\/\*.*?\*\/|(?<![:'"])\/\/[^\n]*/gs, '')
  const message = `${app}/${layout} sets metadata.icons, so Next leaves out brandkit’s icons. Remove it to use them.`
  return code && /metadata.*\bicons\s*[:,}]/is.test(code) ? [{ code: 'hidden', message }] : []
}

/** Writes a site's files where Next looks for them, never over a file of the user's. */
export function placeForNext(root: string, site: Site): Warning[] {
  const app = appFolderOf(root)
  const { isForeign, write } = openPlacement(root, `${app ?? '.brandkit'}/${RECORD_NAME}`)
  const planned = new Map([...site.served].map(([name, path]) => [`public/${NEXT_FOLDER}/${name}`, site.read(path)]))
  planned.set(`public/${NEXT_FOLDER}/.gitignore`, Buffer.from('*\n'))
  // For the app to import.
  for (const path of site.paths.filter((name) => /^(theme\/|react\/Logo|logos\/[^/]+$)/.test(name))) {
    planned.set(`.brandkit/next/${path.replace(/^(theme|react)\//, '')}`, site.read(path))
  }
  planned.set('.brandkit/.gitignore', Buffer.from('*\n'))
  const warnings = app ? layoutWarnings(root, app) : []

  const present = app ? readdirSync(join(root, app), { withFileTypes: true }).filter((entry) => entry.isFile()) : []
  for (const { files, rival } of app ? CONVENTIONS : CONVENTIONS.slice(0, 1)) {
    const ours = new Map(
      Object.entries(files).flatMap(([name, path]) =>
        site.paths.includes(path) ? [[`${app ?? 'public'}/${name}`, site.read(path)]] : [],
      ),
    )
    // A public file at the same URL would be a conflict.
    const rivals = [
      ...present.filter(({ name }) => rival.test(name)).map(({ name }) => `${app}/${name}`),
      ...Object.keys(files).map((name) => `public/${name}`),
    ]
    const theirs = ours.size ? rivals.find((path) => isForeign(path, ours.get(path))) : undefined
    if (theirs) warnings.push(hiddenBy(root, theirs))
    else for (const [path, bytes] of ours) planned.set(path, bytes)
  }
  const alt = site.tags.find(({ attrs }) => attrs.property === 'og:image:alt')?.attrs.content
  if (alt && [...planned.keys()].some((path) => path.includes('/opengraph-image.')))
    planned.set(`${app}/opengraph-image.alt.txt`, Buffer.from(alt))
  // They differ between dev and build, so git should not hold them.
  const names = [...planned.keys()]
    .filter((path) => path.startsWith(`${app}/`))
    .map((path) => path.slice(`${app}`.length))
  if (app)
    planned.set(
      `${app}/.gitignore`,
      Buffer.from(`# Made by brandkit.\n${['/.gitignore', `/${RECORD_NAME}`, ...names].join('\n')}\n`),
    )

  const left = write(planned).filter((path) => !path.endsWith('.gitignore'))
  return [...warnings, ...left.map((path) => hiddenBy(root, path))]
}

/** Whether a route draws its social image with code, which may then run where the project is not. */
export function hasCardRoutes(root: string): boolean {
  const app = appFolderOf(root)
  const names = app ? readdirSync(join(root, app), { recursive: true, encoding: 'utf8' }) : []
  return names
    .filter((name) => /(^|[\\/])(opengraph|twitter)-image\d?\.[jt]sx?$/.test(name))
    .some((name) => readFileSync(join(root, app ?? '', name)).includes('brandkit/next/og'))
}
