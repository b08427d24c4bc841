import type { Config } from '@brandkit/core'

/** What the site's card says, for those who cannot see it. */
export function altTextFor({ name = 'App', tagline, social = {} }: Config): string {
  const { title = name, description = tagline } = social
  return description?.startsWith(title) ? description : [title, description].filter(Boolean).join(': ')
}
