import type { Metadata, Viewport } from 'next'
import { siteData } from './site-data.ts'

/** For the root layout's `metadata`. Icons, the manifest and the card come from their files. */
export function brandMetadata(own: Metadata = {}): Metadata {
  const { name, tagline, url } = siteData()
  return {
    // The origin alone: Next adds the base path itself.
    metadataBase: url ? new URL(new URL(url).origin) : undefined,
    applicationName: name,
    title: name ? { default: name, template: `%s · ${name.replaceAll('%s', '%\u200bs')}` } : undefined,
    description: tagline,
    ...own,
    openGraph: { type: 'website', siteName: name, ...own.openGraph },
    twitter: { card: 'summary_large_image', ...own.twitter },
  }
}

/** For the root layout's `viewport`: the light and dark theme colours. */
export function brandViewport(own: Viewport = {}): Viewport {
  const colors = siteData().tags.filter(({ attrs }) => attrs.name === 'theme-color')
  return { themeColor: colors.map(({ attrs: { media, content = '' } }) => ({ media, color: content })), ...own }
}

/** For a page's `openGraph.images`: its own `opengraph-image`, with the base path that Turbopack leaves out. */
export const cardOf = (page: string) => ({
  url: `${siteData().basePath}${page.replace(/\/$/, '')}/opengraph-image`,
  width: 1200,
  height: 630,
})
