import { createRequire } from 'node:module'
import type * as Resvg from '@resvg/resvg-js'
import type Satori from 'satori'
import type Sharp from 'sharp'

// These are slow to load, so each is loaded at its first use. `require` skips
// the scan for exports that importing CommonJS costs.
const require = createRequire(import.meta.url)

export const resvg = (): typeof Resvg => require('@resvg/resvg-js')

export const sharp = (): typeof Sharp => require('sharp')

export const satori = (): typeof Satori => require('satori').default

/** A library's buffer as core's pixel array, without a copy. */
export const asPixelData = (bytes: Buffer) => new Uint8ClampedArray(bytes.buffer, bytes.byteOffset, bytes.length)
