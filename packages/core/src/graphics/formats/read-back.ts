import type { Size } from '../../base/geometry.ts'
import type { Asset } from '../asset.ts'
import { sizeOfSvg } from '../svg/size.ts'
import { readIcns } from './icns.ts'
import { readIco } from './ico.ts'
import { readPngHeader } from './png.ts'

const sameSize = (a: Size | undefined, b: Size | undefined) =>
  a !== undefined && a.width === b?.width && a.height === b.height

/** The fault in the bytes made for an asset, if there is one. */
export function faultIn(asset: Asset, bytes: Uint8Array): string | undefined {
  if (!('format' in asset)) return undefined
  if ('frames' in asset) {
    const wanted = asset.frames.map(sizeOfSvg)
    if (asset.format === 'icns') {
      const found = readIcns(bytes)?.map(({ data }) => readPngHeader(data))
      return wanted.every((size) => size.width < 32 || found?.some((png) => sameSize(png, size)))
        ? undefined
        : 'lacks a size'
    }
    const entries = readIco(bytes)
    return wanted.every((size, index) => sameSize(entries?.[index], size) && sameSize(entries?.[index]?.actual, size))
      ? undefined
      : 'has a wrong entry'
  }
  if (asset.format !== 'png') return bytes.length ? undefined : 'is empty'
  const png = readPngHeader(bytes)
  if (
    !sameSize(png, 'layers' in asset ? sizeOfSvg(asset.layers[0]?.svg ?? '') : (asset.canvas ?? sizeOfSvg(asset.svg)))
  )
    return 'is not a PNG of its size'
  if ('layers' in asset) return undefined
  if (asset.opaque && png?.hasAlpha) return 'has alpha'
  return asset.rgba && !png?.isRgba ? 'is not 8-bit RGBA' : undefined
}
