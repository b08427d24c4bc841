import { relative } from 'node:path'
import type { BrandTools } from '@brandkit/core/internal'
import { type Config, logoSettingsOf, parseConfig } from '@brandkit/core/internal/config'
import type { ArtRules } from './art.ts'
import { findOwnLogo, isShownAlready, unsureOfLogo } from './own-logo.ts'
import { isMentioned, type Survey } from './survey.ts'

/** What the project tells, under what the config says. */
export async function withFacts(config: Config, survey: Survey, needsLogo: boolean): Promise<Config> {
  const { name = survey.facts.name, tagline = survey.facts.tagline, url = survey.facts.url } = config
  const { kind, symbol, ...settings } = logoSettingsOf(config)
  if (Object.values(settings).some(Boolean)) return { ...config, name, tagline, url }
  const { logo = { letter: true }, candidates } = await findOwnLogo(survey, name)
  if (candidates.length && needsLogo) throw unsureOfLogo(candidates)
  const small = logo === 'logo.svg' ? survey.project.first('logo-small.svg') : undefined
  return parseConfig({
    ...config,
    name,
    tagline,
    url,
    logo: typeof logo === 'string' ? { src: logo, small, kind, symbol } : logo,
  })
}

/** Whether the config asks for icons that differ from those that someone made of the same logo. */
const stylesIcons = ({ background, web = {}, ...config }: Config) =>
  [background, web.background, web.padding, web.radius, web.favicon, web.apple, logoSettingsOf(config).kind].some(
    (value) => value !== undefined,
  )

/** What the logo means for the files that are there. */
export async function rulesFor(survey: Survey, config: Config, tools: BrandTools, force: boolean): Promise<ArtRules> {
  const { src, letter, icon, emoji } = logoSettingsOf(config)
  const source = relative(survey.project.root, src ?? '').replaceAll('\\', '/')
  // Our icons are not drawn again from one of themselves.
  const isOurs = src && survey.isOurs(source) && /icon/i.test(source) ? () => false : survey.isOurs
  const isShown = !force && !stylesIcons(config) && (await isShownAlready(survey, config, tools))
  // A file that the project shows somewhere already is no new logo, and neither is the letter that it gets for want of one.
  const isNew = src ? !isMentioned(survey, source) : Boolean(icon ?? emoji) || typeof letter === 'string'
  return { isShown, isNew: force || (isNew && !isShown), isOurs }
}
