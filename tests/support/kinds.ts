import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import sharp from 'sharp'
import { readPixels } from './pixels.ts'
import { makeKit, ROOT } from './project.ts'

export const kindBytes = (file) => readFileSync(join(ROOT, 'tests/fixtures/kinds', file))

/** The symbol of the Rainwell samples, alone. */
export const DROP =
  '<svg viewBox="0 0 100 100"><path fill="#0b7fd4" d="M50 0C70 28 88 44 88 64A38 36 0 0 1 12 64C12 44 30 28 50 0Z"/></svg>'

/** A kit of web icons and lockups, from a sample's name or a file's content. */
export const kitFrom = (logo, config = {}, files = {}) =>
  makeKit(
    /^[\w-]+\.\w+$/.test(logo) ? kindBytes(logo) : logo,
    { name: 'Rainwell', targets: ['web', 'logos'], ...config, logos: { png: [], ...config.logos } },
    files,
  )

/** A kit's SVG or PNG as a PNG. */
export const pngOf = (kit, path) => sharp(kit.read(path)).png().toBuffer()
export const pixelsIn = async (kit, path) => readPixels(await pngOf(kit, path))

/** A lockup's width over its height. */
export function shapeOf(kit, name) {
  const [, , width, height] = kit
    .text(`logos/${name}.svg`)
    .match(/viewBox="([^"]*)"/)[1]
    .split(' ')
  return width / height
}

/** The share of each colour among the opaque pixels, from `left` to `right` as shares of the width. */
export function colorShares({ width, height, at, hexAt }, left = 0, right = 1) {
  const counts = {}
  let total = 0
  for (let y = 0; y < height; y++) {
    for (let x = Math.ceil(left * width); x < right * width; x++) {
      if (at(x, y)[3] < 255) continue
      counts[hexAt(x, y)] = (counts[hexAt(x, y)] ?? 0) + 1
      total++
    }
  }
  return Object.entries(counts)
    .map(([hex, count]) => ({ hex, share: count / total }))
    .sort((a, b) => b.share - a.share)
}
