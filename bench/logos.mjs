import { join } from 'node:path'
import sharp from 'sharp'
import { inRepo, scratch } from './measure.mjs'

export const svg = inRepo('examples/kite.svg')
export const png = join(scratch, 'kite-1024.png')
await sharp(svg, { density: 72 * 16 }).toFile(png)
