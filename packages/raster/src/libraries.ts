import { createRequire } from 'node:module'
import { lazy } from '@brandkit/core/internal/config'
import type * as Resvg from '@resvg/resvg-js'
import type Sharp from 'sharp'

// These are slow to load, so each is loaded at its first use. `require` skips
// the scan for exports that importing CommonJS costs.
const require = createRequire(import.meta.url)

/**
 * resvg-js finds its C library in Node's diagnostic report. Left alone, that looks up the name of
 * every open socket, which in a server is network traffic and can block for seconds.
 */
function loadResvg(): typeof Resvg {
  const report: NodeJS.ProcessReport & { excludeNetwork?: boolean } = process.report
  const { excludeNetwork } = report
  report.excludeNetwork = true
  try {
    return require('@resvg/resvg-js')
  } finally {
    report.excludeNetwork = excludeNetwork
  }
}

export const resvg = lazy(loadResvg)

export const sharp = (): typeof Sharp => require('sharp')

/** A library's buffer as core's pixel array, without a copy. */
export const asPixelData = (bytes: Buffer) => new Uint8ClampedArray(bytes.buffer, bytes.byteOffset, bytes.length)
