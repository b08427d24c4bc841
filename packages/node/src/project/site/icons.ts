import { readFileSync } from 'node:fs'
import { join } from 'node:path'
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

/** The web set for a site's top folder, with its own manifest's fields kept. Each tag's `href` is from that folder. */
export async function makeIcons(
  folder: string,
  address: SiteAddress,
  page: string,
  inputs: Inputs,
): Promise<{ files: Map<string, Uint8Array>; tags: HeadTag[]; warnings: Warning[] }> {
  const config: Config = { ...inputs.config, targets: ['web'], zip: false, web: { ...inputs.config.web, base: './' } }
  const { kit } = await buildKit({ ...inputs, config }, engineFor(inputs.root))
  const files = new Map<string, Uint8Array>(
    [...kit.files].flatMap(([path, bytes]) => (path === 'web/head.html' ? [] : [[path.slice('web/'.length), bytes]])),
  )
  const own = [...linkedBy(folder, address, page, /^manifest$/i), ...MANIFEST_NAMES.map((name) => join(folder, name))]
    .map(readJsonObject)
    .find(isWebManifest)
  const ours = JSON.parse(Buffer.from(files.get(MANIFEST) ?? '{}').toString())
  if (own) files.set(MANIFEST, Buffer.from(`${JSON.stringify(mergeManifest(own, ours), null, 2)}\n`))
  return { files, tags: kit.tags, warnings: kit.warnings }
}
