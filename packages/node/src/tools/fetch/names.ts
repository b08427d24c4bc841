import { slugOf } from '@brandkit/core/internal'

export const plainName = (name: unknown): string => slugOf(String(name), '').replaceAll('-', '')

export const hostOf = (url = ''): string | undefined =>
  (URL.canParse(url) ? new URL(url).host : url.split('/')[0])?.replace(/^www\./, '')

/** Whether a URL is a site's front page, in any language. */
export const isRoot = (url: string): boolean =>
  URL.canParse(url) && /^\/((en|de|fr|es|ja|zh|[a-z]{2}-[a-z]{2})\/?)?(index\.\w+)?$/i.test(new URL(url).pathname)

/** The brand's name, and its site if that is what was given. */
export async function readTarget(target: string): Promise<{ name: string; site?: string }> {
  // "next.js" is a name, and no host.
  const isHost = /^[\w-]+(\.[\w-]+)*\.(?!js$)[a-z]{2,}(\/.*)?$/i.test(target)
  const site = isHost ? `https://${target}` : target.match(/^https?:\/\/.*/is)?.[0]
  if (!site || !URL.canParse(site)) return { name: target }
  const { hostname } = new URL(site)
  // The public suffix list's private part has the hosts that give each customer a name, such as vercel.app.
  const { getDomainWithoutSuffix } = await import('tldts')
  const name = getDomainWithoutSuffix(hostname, { allowPrivateDomains: true }) ?? getDomainWithoutSuffix(hostname)
  return { site, name: name ?? hostname.replaceAll('.', '-') }
}
