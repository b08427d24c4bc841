import { readFileSync } from 'node:fs'
import { join, posix, relative } from 'node:path'
import type { Config, HeadTag, Warning } from '@brandkit/core'
import { buildKit, maxBy, measureImage } from '@brandkit/core/internal'
import { readJsonObject } from '../../io/files.ts'
import { engineFor, quietTools } from '../../kit/engine.ts'
import type { Inputs } from '../../kit/sources/inputs.ts'
import { isWebManifest, MANIFEST_NAMES, mergeManifest } from '../web-manifest.ts'
import { fileAt, pathIn, type SiteAddress } from './address.ts'
import { openPage, readHead } from './head.ts'

const MANIFEST = 'manifest.webmanifest'
/** A smaller icon would blur in a card's header. */
const LEAST_SIDE = 96

/** The files that a page links under a `rel`. */
function linkedBy(folder: string, address: SiteAddress, page: string, rel: RegExp): string[] {
  const { elements } = readHead(openPage(readFileSync(join(folder, page))).readable)
  return elements.flatMap(
    ({ name, attrs }) =>
      (name === 'link' && rel.test(attrs.rel ?? '') && fileAt(folder, pathIn(address, page, attrs.href ?? ''))) || [],
  )
}

/** For a site with an icon of its own and no logo: what its cards show. That is the icon if it is large enough, or else the name. */
export async function fromOwnIcon(
  folder: string,
  address: SiteAddress,
  page: string,
  name: string,
): Promise<Config | undefined> {
  const files = linkedBy(folder, address, page, /(^|\s|touch-)icon/i)
  if (!files.length) return undefined
  const sideOf = async (file: string) =>
    file.endsWith('.svg') ? Infinity : ((await measureImage(readFileSync(file), quietTools()))?.width ?? 0)
  const best = maxBy(
    await Promise.all(files.map(async (file) => ({ file, side: await sideOf(file) }))),
    ({ side }) => side,
  )
  return { logo: best.file, social: best.side >= LEAST_SIDE ? {} : { logo: { text: name } } }
}

/** Our manifest, with its relative addresses as a manifest at `path` must spell them. */
function seenFrom(path: string, manifest: Uint8Array): Record<string, unknown> {
  const up = '../'.repeat(path.split('/').length - 1)
  return JSON.parse(Buffer.from(manifest).toString(), (key, value) =>
    up && /^(src|start_url|scope)$/.test(key) && !/^(\/|https?:)/.test(value) ? posix.join(up, value) : value,
  )
}

/** The web set for a site's top folder, with its own manifest's fields kept. Each tag's `href` is from that folder. */
export async function makeIcons(
  folder: string,
  address: SiteAddress,
  page: string,
  inputs: Inputs,
): Promise<{ files: Map<string, Uint8Array>; tags: HeadTag[]; warnings: Warning[] }> {
  const config: Config = {
    ...inputs.config,
    targets: ['web'],
    custom: undefined,
    flat: false,
    zip: false,
    web: { ...inputs.config.web, base: './' },
  }
  const { kit } = await buildKit({ ...inputs, config }, engineFor(inputs.root))
  const files = new Map<string, Uint8Array>(
    [...kit.files].flatMap(([path, bytes]) => (path === 'web/head.html' ? [] : [[path.slice('web/'.length), bytes]])),
  )
  const warnings = [...kit.warnings]
  for (const path of files.keys()) {
    if (!inputs.files.has(join(folder, path))) continue
    files.delete(path)
    warnings.push({
      code: 'would-overwrite',
      message: `${path} is the logo itself, so it stays as it is. To have it redrawn, keep the logo outside the site.`,
    })
  }
  const own = [...linkedBy(folder, address, page, /^manifest$/i), ...MANIFEST_NAMES.map((name) => join(folder, name))]
    .map((file) => ({ path: relative(folder, file).replaceAll('\\', '/'), fields: readJsonObject(file) }))
    .find(({ fields }) => isWebManifest(fields))
  const ours = files.get(MANIFEST)
  if (!own?.fields || !ours) return { files, tags: kit.tags, warnings }
  // Its addresses are relative to where it is, so it stays there.
  const merged = mergeManifest(own.fields, seenFrom(own.path, ours))
  files.delete(MANIFEST)
  files.set(own.path, Buffer.from(`${JSON.stringify(merged, null, 2)}\n`))
  const tags = kit.tags.map((tag) =>
    tag.attrs.rel === 'manifest' ? { ...tag, attrs: { ...tag.attrs, href: encodeURI(own.path) } } : tag,
  )
  return { files, tags, warnings }
}
