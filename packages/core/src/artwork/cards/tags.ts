import type { Size } from '../../base/geometry.ts'
import { mediaTypeOf } from '../../base/media-types.ts'
import type { Warning } from '../../base/problems.ts'
import { type HeadTag, meta, tagsToHtml } from '../../graphics/head-tags.ts'
import { resolveBase } from '../html/base-url.ts'

export const OG_SIZE = { width: 1200, height: 630 }

/** The size of a config's cards. Without a height, they keep the usual shape. */
export function cardSizeOf({ width = OG_SIZE.width, height }: Partial<Size> = {}): Size {
  return { width, height: height ?? Math.round((width * OG_SIZE.height) / OG_SIZE.width) }
}

/** The options of `createSocialTags`. */
export interface SocialTagOptions {
  /** The page's title. */
  title: string
  /** Default: none. */
  description?: string
  /** The site's address. Without it no URL can be absolute. Default: none. */
  url?: string
  /** Where the image is served from: a path or a URL. Default: the site's address. */
  base?: string
  /** The page, from the site's start page. Default: the start page. */
  path?: string
  /** A file's name under `base`, or a whole URL. Default: `og.png`. */
  image?: string
  /** The image's, in pixels. Default: 1200. */
  width?: number
  /** The image's, in pixels. Default: 630. */
  height?: number
  /** Default: the title and the description. */
  alt?: string
  /** Default: none. */
  siteName?: string
  /** Default: `website`. */
  type?: string
  /** Default: `en_US`. */
  locale?: string
  /** The site's handle on X. Default: none. */
  handle?: string
}

/** An address without an image's extension, such as a route's, is taken to answer with a PNG. */
export const imageTypeOf = (name: string): string => mediaTypeOf(name)?.match(/^image\/.*/)?.[0] ?? 'image/png'

function warningsFor(imageUrl: string): Warning[] {
  const warning = (code: string, reason: string) => ({ code, message: `Link previews will not show, since ${reason}` })
  return [
    /^https?:/i.test(imageUrl) ? [] : warning('no-url', 'their image needs an absolute URL. Set url, or pass --url.'),
    imageTypeOf(imageUrl) === 'image/svg+xml'
      ? warning('svg-preview', 'their image must be PNG or JPEG. Set social.format to one.')
      : [],
  ].flat()
}

/** Open Graph and X tags, as data and as escaped HTML. */
export function createSocialTags(options: SocialTagOptions): { tags: HeadTag[]; html: string; warnings: Warning[] } {
  const { title, description, url, base, path = '', image = 'og.png', handle } = options
  const site = url?.replace(/[?#].*/, '').replace(/\/?$/, '/')
  const folder = base === undefined ? (site ?? '/') : resolveBase(base).page
  const absolute = (address: string) => (URL.canParse(address, site) ? new URL(address, site).href : address)
  const imageUrl = absolute(/^(https?:)?\/\//i.test(image) ? image : folder + image.replace(/^\//, ''))
  // A base path is where the site lives, unless its address has a path of its own.
  const start = site && (new URL(site).pathname === '/' && /^\/(?!\/)/.test(folder) ? absolute(folder) : site)
  const alt = options.alt ?? [title, description].filter(Boolean).join(': ')
  const openGraph = {
    type: options.type ?? 'website',
    site_name: options.siteName,
    title,
    description,
    url: start && new URL(`./${path.replace(/^\/+/, '')}`, start).href,
    locale: (options.locale ?? 'en_US').replaceAll('-', '_'),
    image: imageUrl,
    'image:type': imageTypeOf(image),
    'image:width': String(options.width ?? OG_SIZE.width),
    'image:height': String(options.height ?? OG_SIZE.height),
    'image:alt': alt,
  }
  const twitter = {
    card: 'summary_large_image',
    // A profile's address will do for a handle.
    site: handle?.replace(/^(.*\.com\/)?@?([^/?]*).*/, '@$2'),
    title,
    description,
    image: imageUrl,
    'image:alt': alt,
  }
  const tags = [
    ...Object.entries(openGraph).flatMap(([key, content]) => (content ? meta({ property: `og:${key}`, content }) : [])),
    ...Object.entries(twitter).flatMap(([key, content]) => (content ? meta({ name: `twitter:${key}`, content }) : [])),
  ]
  return { tags, html: tagsToHtml(tags), warnings: warningsFor(imageUrl) }
}
