import { type Base, resolveBase } from '../../artwork/html/base-url.ts'
import { autoBackground } from '../../artwork/icon/background.ts'
import { resolveBadge } from '../../artwork/icon/badge.ts'
import { shortHash } from '../../base/hash.ts'
import type { Brand } from '../../brand/brand.ts'
import { toHex, toLch } from '../../color/color.ts'
import { fromLch } from '../../color/gamut.ts'
import type { Config } from '../../config/types.ts'
import { type Asset, headAsset, jsonText } from '../../graphics/asset.ts'
import { type HeadTag, link, meta } from '../../graphics/head-tags.ts'
import { minifySvg } from '../../graphics/svg/minify.ts'
import { el, toXml } from '../../graphics/svg/tree.ts'
import type { Plan } from '../target.ts'
import { manifestSizes, planWebIcons } from './icons.ts'

interface Site {
  brand: Brand
  config: Config
  base: Base
  /** An icon's name with a hash of its content, so that caches drop it exactly when it changes. */
  versioned(name: string): string
}

function themeColors({ brand, config }: Site): { light: string; dark: string } {
  const given = config.web?.themeColor
  const { light = brand.color, dark } = typeof given === 'string' ? { light: given, dark: given } : (given ?? {})
  const { l, c, h } = toLch(light)
  return { light: toHex(light), dark: toHex(dark ?? fromLch({ l: Math.min(l, 0.22), c: Math.min(c, 0.03), h })) }
}

function manifest(site: Site) {
  const { brand, config, base } = site
  const icon = (name: string, size: number, purpose: string) => ({
    src: base.manifest + site.versioned(name),
    sizes: `${size}x${size}`,
    type: 'image/png',
    purpose,
  })
  const { icons: extraIcons, ...extra } = config.web?.manifest ?? {}
  return {
    name: brand.name,
    short_name: config.web?.shortName ?? brand.name,
    description: brand.tagline,
    start_url: base.start || undefined,
    display: 'standalone',
    theme_color: themeColors(site).light,
    // The splash screen shows the icon on this colour.
    background_color: autoBackground(brand.logo.emblem.mark.ink, brand.color),
    icons: [
      ...manifestSizes(config).map((size) => icon(`icon-${size}.png`, size, 'any')),
      icon('icon-maskable-512.png', 512, 'maskable'),
      icon('icon-monochrome-512.png', 512, 'monochrome'),
      ...(Array.isArray(extraIcons) ? extraIcons : []),
    ],
    ...extra,
  }
}

function headTags(site: Site): HeadTag[] {
  const { brand, config, base } = site
  const href = (name: string) => base.page + site.versioned(name)
  const png = (size: number) =>
    link({ rel: 'icon', type: 'image/png', sizes: `${size}x${size}`, href: href(`favicon-${size}.png`) })
  const { light, dark } = themeColors(site)
  const legacy = config.web?.legacy
  return [
    // With one size named, Chromium fetches only the SVG; with "any" or several, the ICO as well.
    link({ rel: 'icon', type: 'image/x-icon', sizes: '32x32', href: href('favicon.ico') }),
    // Google Search takes no SVG.
    ...(legacy ? [16, 32, 96] : [96]).map(png),
    link({ rel: 'icon', type: 'image/svg+xml', href: href('favicon.svg') }),
    link({ rel: 'apple-touch-icon', sizes: '180x180', href: href('apple-touch-icon.png') }),
    // No hash here: installed apps look for updates at the manifest's first address.
    link({ rel: 'manifest', href: `${base.page}manifest.webmanifest` }),
    meta({ name: 'apple-mobile-web-app-title', content: config.web?.shortName ?? brand.name }),
    meta({ name: 'theme-color', media: '(prefers-color-scheme: light)', content: light }),
    meta({ name: 'theme-color', media: '(prefers-color-scheme: dark)', content: dark }),
    ...(legacy ? [meta({ name: 'msapplication-config', content: `${base.page}browserconfig.xml` })] : []),
  ]
}

function browserConfig(site: Site): Asset {
  const logo = el('square150x150logo', { src: site.base.page + site.versioned('mstile-150.png') })
  const tile = el('tile', {}, logo, el('TileColor', {}, site.brand.color))
  const xml = toXml(el('browserconfig', {}, el('msapplication', {}, tile)))
  return { path: 'browserconfig.xml', text: `<?xml version="1.0" encoding="utf-8"?>\n${xml}\n` }
}

export const planWeb: Plan = async ({ brand, config, tools }) => {
  const { warn } = tools
  const icons = await Promise.all(
    (await planWebIcons(brand, config, tools, await resolveBadge(config.web?.badge, brand))).map(async (icon) =>
      'text' in icon ? { ...icon, text: await minifySvg(icon.text) } : icon,
    ),
  )
  const hashes = new Map(icons.map((icon) => [icon.path, shortHash(JSON.stringify(icon))]))
  const base = resolveBase(config.web?.base, brand.url)
  if (!base.start && !config.web?.manifest?.start_url) {
    warn('no-url', 'web.base is on another host, so the manifest cannot name a start page. Set url, or pass --url.')
  }
  const folder = brand.url ? new URL(brand.url).pathname.replace(/\/?$/, '/') : '/'
  if (config.web?.base === undefined && folder !== '/') {
    warn(
      'no-base',
      `The site is under ${folder}, but the icons are linked from /. Set web.base, or pass --base ${folder}.`,
    )
  }
  const site = { brand, config, base, versioned: (name: string) => `${name}?v=${hashes.get(name)}` }
  return [
    ...icons,
    { path: 'manifest.webmanifest', text: jsonText(manifest(site)) },
    ...(config.web?.legacy ? [browserConfig(site)] : []),
    headAsset(headTags(site)),
  ]
}
