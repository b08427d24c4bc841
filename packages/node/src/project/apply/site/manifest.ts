import { posix } from 'node:path'
import { isRecord } from '@brandkit/core/internal/config'
import { ObjectEditor } from '../../../edit/object.ts'
import { isUsed } from '../../inventory/inventory.ts'
import type { SiteWiring } from '../frameworks/framework.ts'
import { isGenerated, placeFor, respell, versionOf } from './addresses.ts'
import { makesManifest } from './makers.ts'

interface Icon {
  src: string
  sizes: string
  purpose: string
}

/** Writes the icons that a manifest lacks, and returns its entries for them. */
function iconsFor(wiring: SiteWiring, path: string, present: Record<string, unknown>[]): Icon[] {
  const { stage, art, filesIn, layout } = wiring
  const { publicDir, base, iconDir, servedAt = '' } = layout
  const ours: Icon[] = JSON.parse(Buffer.from(filesIn('web/').get('manifest.webmanifest') ?? '{}').toString()).icons
  const covers = (icon: Icon, own: Record<string, unknown>) =>
    String(own.purpose ?? 'any').includes(icon.purpose) &&
    (icon.purpose !== 'any' || own.sizes === 'any' || String(own.sizes).includes(icon.sizes))
  // A manifest's own icons show how it spells an address.
  const isRelative = base.startsWith('.') || present.some(({ src }) => !/^(\/|https?:)/.test(String(src)))
  const wanted = ours.filter(
    (icon) => !present.some((own) => covers(icon, own)) && !(present.length && icon.purpose === 'monochrome'),
  )
  return wanted.flatMap((icon) => {
    const name = posix.basename(icon.src).replace(/\?.*/, '')
    const bytes = filesIn('web/').get(name)
    // An entry of the config's own.
    if (!bytes) return present.some(({ src }) => src === icon.src) ? [] : icon
    // Where case is ignored, Flutter's `Icon-192.png` is our `icon-192.png`.
    const file = iconDir + (wiring.project.list(publicDir + iconDir).find((own) => own.toLowerCase() === name) ?? name)
    if (
      !art.canDraw(Number.parseInt(icon.sizes, 10)) ||
      !(art.keeps(publicDir + file) || stage.put(publicDir + file, bytes))
    )
      return []
    const src =
      isRelative && path.startsWith(publicDir)
        ? posix.relative(posix.dirname(path), publicDir + file)
        : base + servedAt + file
    return { ...icon, src: src + (art.keeps(publicDir + file) ? '' : versionOf(bytes)) }
  })
}

/** Generators write addresses for the site's root, and people then move the files into a folder. */
function mendAddresses(wiring: SiteWiring, manifest: string): void {
  const { publicDir, base, servedAt = '' } = wiring.layout
  for (const reference of wiring.inventory.references) {
    const { file, path, text } = reference
    const isMoved = path?.startsWith(publicDir) && /^\/[^/]+$/.test(text) && placeFor(reference, wiring.layout) !== path
    if (file === manifest && path && isMoved && base.startsWith('/'))
      respell(wiring, reference, base + servedAt + path.slice(publicDir.length))
  }
}

function complete(wiring: SiteWiring, path: string): void {
  mendAddresses(wiring, path)
  const { inventory, art, stage } = wiring
  const installed = inventory.references.filter((each) => each.file === path && each.path && (each.side ?? 0) >= 192)
  // Icons that someone designed for the home screen would not match any that are made from the favicon.
  if (art.rules.isShown && installed.length && !installed.some((each) => stage.isSource(each.path ?? ''))) return
  const { icons } = wiring.project.json(path)
  const added = iconsFor(wiring, path, (Array.isArray(icons) ? icons : []).filter(isRecord))
  if (!added.length) return
  wiring.stage.edit(
    path,
    (source) => new ObjectEditor(source, 'json').editList(['icons'], () => ({ gone: [], added })).source,
    {
      message: 'Give it these icons too:',
      snippet: JSON.stringify(added, null, 2),
    },
  )
}

function create(wiring: SiteWiring, path: string): boolean {
  const { base, publicDir } = wiring.layout
  // Without its largest icon, a browser does not offer to install the site.
  if (!wiring.art.canDraw(512)) return false
  const ours = JSON.parse(Buffer.from(wiring.filesIn('web/').get('manifest.webmanifest') ?? '{}').toString())
  if (!/^https?:/.test(base))
    ours.start_url = base.startsWith('.') ? `${posix.relative(posix.dirname(path), publicDir || '.') || '.'}/` : base
  return wiring.stage.put(path, `${JSON.stringify({ ...ours, icons: iconsFor(wiring, path, []) }, null, 2)}\n`)
}

/** Gives the site's manifest the icons that it lacks, or the site a manifest. Returns its path, if that needs a link. */
export function wireManifest(wiring: SiteWiring, convention?: string): string | undefined {
  const { project, inventory, layout, art, framework } = wiring
  const links = inventory.declarations.filter(({ role, isPages }) => role === 'manifest' && !isPages)
  const files = inventory.items.filter(
    ({ role, path }) => role === 'manifest' && (framework.overrideOf?.(path) ?? path) === path,
  )
  const used = files.filter(isUsed)
  for (const { path } of used) if (/(json|webmanifest)$/.test(path)) complete(wiring, path)
  const dead = links.flatMap(({ references }) => references).find((link) => !link.path && !isGenerated(wiring, link))
  if (dead && !used.length) create(wiring, placeFor(dead, layout))
  if (used.length || links.length || makesManifest(project)) return undefined
  const unlinked = files.find(({ path }) => path.startsWith(layout.publicDir))?.path
  if (unlinked) complete(wiring, unlinked)
  const path = unlinked ?? convention ?? `${layout.publicDir}${layout.iconDir}manifest.webmanifest`
  return (unlinked || (!art.keeps(path) && create(wiring, path))) && path !== convention ? path : undefined
}
