import { posix } from 'node:path'
import { htmlToTags, suitsEveryPage } from '@brandkit/core/internal/config'
import type { Project } from '../project/project.ts'
import { isWebManifest, MANIFEST_NAMES, mergeManifest } from '../site/manifest.ts'
import { appFolderOf } from '../site/next.ts'
import { ObjectEditor } from '../wire/object.ts'
import type { SitePlace, WebFramework, Wiring } from './frameworks/framework.ts'

export interface SiteLayout extends SitePlace {
  /** Ends in `/`. */
  base: string
  /** Inside `publicDir`: empty, or ending in `/`. */
  iconDir: string
}

const ICON_NAME = /(^|\/)(apple-touch-icon|android-chrome|favicon[-.]|icon-(192|512))[^/]*(png|svg)$/i

export function layOutSite(framework: WebFramework, project: Project, givenBase: string | undefined): SiteLayout {
  const place = framework.place(project)
  const { publicDir, base, iconDir = '' } = place
  const icons = project
    .find(ICON_NAME)
    .filter((path) => path.startsWith(publicDir) && path.slice(publicDir.length).split('/').length <= 3)
  // The Apple icon shows best where a set is kept: a lone favicon is often at the root.
  const kept = icons.find((path) => path.includes('apple-touch')) ?? (iconDir ? undefined : icons[0])
  const wanted = (givenBase ?? base ?? '/').replace(/\/?$/, '/')
  return {
    ...place,
    base: /^[/.]|^https?:/.test(wanted) ? wanted : `/${wanted}`,
    iconDir: kept === undefined ? iconDir : kept.slice(publicDir.length, kept.lastIndexOf('/') + 1),
  }
}

/** A name as the folder spells it already. Where case is ignored, Flutter's `Icon-192.png` is our `icon-192.png`. */
const spelledIn = (project: Project, folder: string, name: string) =>
  project.list(folder).find((own) => own.toLowerCase() === name) ?? name

const textOf = (bytes: Uint8Array | undefined) => Buffer.from(bytes ?? '').toString()

/** Writes the manifest, or merges ours into the project's. Returns its path. */
function wireManifest(
  { project, stage, filesIn }: Wiring,
  { publicDir, base, iconDir }: SiteLayout,
  app: string | undefined,
): string {
  const places = [...(app ? [`${app}/`] : []), publicDir, publicDir + iconDir].flatMap((folder) =>
    MANIFEST_NAMES.map((name) => folder + name),
  )
  const elsewhere = project
    .find(/(\.webmanifest|\/manifest\.json)$/)
    .filter((path) => path.startsWith(publicDir) && !app)
  const present = [...places, ...elsewhere].find((path) => isWebManifest(project.json(path)))
  const path =
    app && !present?.startsWith(app)
      ? `${app}/manifest.webmanifest`
      : (present ?? `${publicDir}${iconDir}manifest.webmanifest`)
  const ours = JSON.parse(textOf(filesIn('web/').get('manifest.webmanifest')))
  const urlOf = (inPublic: string) =>
    base.startsWith('.') ? posix.relative(posix.dirname(path), publicDir + inPublic) : base + inPublic
  for (const icon of ours.icons) {
    const src = posix.basename(icon.src).replace(/^[^?]*/, (name) => spelledIn(project, publicDir + iconDir, name))
    icon.src = urlOf(iconDir + src)
  }
  if (!/^https?:/.test(base)) ours.start_url = base.startsWith('.') ? `${urlOf('') || '.'}/` : base
  const instead = { message: 'Give it these icons:', snippet: JSON.stringify(ours.icons, null, 2) }
  const code = app && project.first(`${app}/manifest.{ts,js}`)
  if (code) {
    stage.ask(`${code} makes the manifest. ${instead.message}`, instead.snippet)
    return code
  }
  // Next links only a manifest that is in its app folder.
  if (present && present !== path) {
    stage.put(path, stage.read(present))
    if (present.endsWith('/manifest.webmanifest')) stage.put(present, undefined)
  }
  const merge = (source: string) => {
    const editor = new ObjectEditor(source, 'json')
    for (const [key, value] of Object.entries(mergeManifest(project.json(present), ours)))
      if (key === 'icons' || !editor.has(key)) editor.set([key], value)
    return editor.source
  }
  if (present) stage.edit(path, merge, instead)
  else stage.put(path, `${JSON.stringify(ours, null, 2)}\n`)
  return path
}

export function wireSite(framework: WebFramework, wiring: Wiring, layout: SiteLayout): void {
  const { project, stage, filesIn, config } = wiring
  const { publicDir, base, iconDir } = layout
  const app = framework.name === 'Next.js' ? appFolderOf(project.root) : undefined
  const card = [...filesIn('social/')].filter(([name]) => name.startsWith('og.'))
  for (const [name, bytes] of [...filesIn('web/'), ...card]) {
    // The App Router has places of its own for all but the manifest's icons.
    if (!/^(head\.html|manifest\.)/.test(name) && (!app || name.startsWith('icon-')))
      stage.put(
        publicDir + iconDir + (name.startsWith('icon-') ? spelledIn(project, publicDir + iconDir, name) : name),
        bytes,
      )
  }
  // Browsers and crawlers ask for it there, whatever the page says.
  if (!app) stage.put(`${publicDir}favicon.ico`, filesIn('web/').get('favicon.ico'))
  const manifest = wireManifest(wiring, layout, app).slice(publicDir.length)
  // Without an address the card's tags cannot work.
  const heads = ['web/', ...(config.url ? ['social/'] : [])].flatMap((folder) =>
    htmlToTags(textOf(filesIn(folder).get('head.html'))),
  )
  const tags = heads.filter(suitsEveryPage).map(({ tag, attrs }) => ({
    tag,
    attrs: attrs.href
      ? { ...attrs, href: attrs.rel === 'manifest' ? manifest : iconDir + posix.basename(attrs.href) }
      : attrs,
  }))
  if (project.uses('vite-plugin-pwa'))
    stage.ask('Set "manifest: false" in vite-plugin-pwa, which otherwise writes and links a manifest of its own.')
  framework.wire(wiring, tags, base)
}
