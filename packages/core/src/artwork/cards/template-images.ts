import { fromDataUri } from '../../base/data-uri.ts'
import { BrandkitError } from '../../base/problems.ts'
import type { BrandTools } from '../../brand/tools.ts'
import { readCardImage } from './pictures.ts'

/** Turns the addresses in one drawing of a template into data URIs that satori can read, and notes any photograph. */
export function createImageLoader(tools: BrandTools, logo: string) {
  let hasPhoto = false
  async function load(address: string): Promise<string> {
    if (address.startsWith('#') || address === logo || /^data:image\/svg/.test(address)) return address
    if (/^([a-z][a-z\d+.-]+:)?\/\//i.test(address))
      throw new BrandkitError(
        'invalid-config',
        `social.template points to ${address.slice(0, 80)}, and nothing is fetched.`,
        'Download the image, and give its path.',
      )
    const inline = fromDataUri(address)
    const { pixels, hasManyColors } = await readCardImage(
      inline ? { name: 'An image in social.template', bytes: inline } : tools.file(address),
      tools,
    )
    hasPhoto ||= hasManyColors
    return inline ? address : tools.renderer.toDataUri(pixels)
  }
  /** A style's value, with each `url()` in it loaded. */
  async function loadIn(value: unknown): Promise<unknown> {
    if (typeof value !== 'string' || !/url\(/i.test(value)) return value
    const parts = value.split(/url\(\s*("[^"]*"|'[^']*'|[^)]*?)\s*\)/i)
    const loaded = parts.map(async (part, index) => {
      const address = part.replace(/^["']|["']$/g, '')
      const own = index % 2 ? await load(address) : part
      return index % 2 ? `url(${own === address ? part : own})` : part
    })
    return (await Promise.all(loaded)).join('')
  }
  return { load, loadIn, hasPhoto: () => hasPhoto }
}
