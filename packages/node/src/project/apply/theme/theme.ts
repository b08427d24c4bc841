import { posix } from 'node:path'
import { checkTheme } from '@brandkit/core'
import {
  cssBlock,
  type Declarations,
  type Design,
  describeFailure,
  designOf,
  findColor,
  fontFaceCss,
  fontVariables,
  foreignNames,
  type Identity,
  isBare,
  isGrey,
  isOtherChannels,
  modeVariables,
  NOTICE,
  readBrandFonts,
  scaleVariables,
  themeOf,
  toHex,
  toLch,
  utilityVariables,
} from '@brandkit/core/internal'
import { type Config, logoSettingsOf, type Warn } from '@brandkit/core/internal/config'
import { appendBlocks, type Block, setVariables, valuesOf, winnerOf } from '../../../edit/css.ts'
import { applySplices, UnsafeEdit } from '../../../edit/splice.ts'
import { findBrandColor, isStubTheme } from '../../facts/color.ts'
import type { SiteWiring } from '../frameworks/framework.ts'
import { findUses, loadSheets, type Sheet } from './sheets.ts'
import { themeStarter } from './starters.ts'

export interface ThemeWishes {
  /** The config as the user gave it. */
  stated: Config
  /** Whether the theme was asked for by name. */
  isAsked: boolean
  fonts: boolean
}

interface Parts {
  colors: boolean
  fonts: boolean
  /** Of the colours, only those that carry the brand's. */
  isAccentOnly?: boolean
}

const ACCENTS = /^--(sidebar-)?(primary(-foreground|-text)?|ring)$/

/** Every base colour that shadcn/ui ships has a near-black primary. */
function isShadcnDefault(light: Declarations): boolean {
  const primary = findColor(light['--primary'] ?? '')
  const { l = 0, c = 1 } = primary ? toLch(primary) : {}
  return '--card-foreground' in light && l > 0.19 && l < 0.23 && c < 0.05
}

/** Which parts of the theme are to change: those that the user chose, that we wrote, or that are still a starter's. */
function wantedParts(
  { project, art, config }: SiteWiring,
  identity: Identity,
  sheets: Sheet[],
  { stated, isAsked, fonts }: ThemeWishes,
): Parts {
  const css = sheets.map(({ source }) => source).join('\n')
  // These say how a theme is written, and not that one is wanted.
  const { format: _format, buttons: _buttons, fonts: _fonts, ...theme } = stated.theme ?? {}
  // `init` writes the project's own colour into the config, and that asks for no change.
  const isOwnColor = stated.color !== undefined && identity.color === findBrandColor(project)
  const isChosen = isAsked || Object.values(theme).some(Boolean) || (stated.color !== undefined && !isOwnColor)
  const isAllOurs = /--(primary-text|gradient-accent)\s*:/.test(css)
  const isOurs = isAllOurs || sheets.some(({ file }) => art.rules.isOurs(file))
  // A starter's look is better than a colour that nobody chose, and a project with icons of its own has kept it on purpose.
  const hasColor = !art.rules.isShown && !isGrey(identity.color) && Boolean(logoSettingsOf(config).src ?? stated.color)
  const isStock = (parts: Parts) => themeStarter(css, parts) !== css
  const hasStockFonts = isStock({ colors: false, fonts: true })
  const light = valuesOf(
    sheets.flatMap(({ blocks }) => blocks),
    'light',
  )
  const isStarter =
    hasStockFonts || isStock({ colors: true, fonts: false }) || isShadcnDefault(light) || isStubTheme(css)
  const colors = isChosen || isOurs || (isStarter && hasColor)
  // Someone may have tuned the greys round a starter's primary colour.
  const isAccentOnly = !isChosen && !isAllOurs && '--card-foreground' in light
  return { colors, isAccentOnly, fonts: fonts && (stated.fonts !== undefined || (colors && hasStockFonts)) }
}

/** The variables to set, by the kind of block. Only those that the project has or uses, each in the notation that it has. */
function planVariables(
  wiring: SiteWiring,
  design: Design,
  sheets: Sheet[],
  parts: Parts,
): Record<Block['kind'], Declarations> {
  const { format = 'css', radius } = wiring.config.theme ?? {}
  const blocks = sheets.flatMap((sheet) => sheet.blocks)
  const [light, dark, theme] = [valuesOf(blocks, 'light'), valuesOf(blocks, 'dark'), valuesOf(blocks, 'theme')]
  const { variables, classes } = findUses(wiring, sheets)
  const isTailwind = format === 'tailwind4'
  // A class counts where the project has not given it a meaning of its own.
  const isClass = (name: string) => isTailwind && classes.has(name.slice(2)) && !(`--color-${name.slice(2)}` in theme)
  const foreign = foreignNames(modeVariables(design, 'light', format), light, dark)
  const isWanted = (name: string) =>
    name === '--radius' && name in light
      ? radius !== undefined
      : !foreign.has(name) && (name in light || variables.has(name) || isClass(name))
  const inMode = (mode: 'light' | 'dark', present: Declarations) => {
    const [whole, bare] = [modeVariables(design, mode, 'css'), modeVariables(design, mode, 'tailwind3')]
    const usesBare = '--primary' in light ? isBare(light['--primary']) : format === 'tailwind3'
    const entries = Object.keys({ ...whole, ...bare })
      .filter((name) => parts.colors && isWanted(name) && (!parts.isAccentOnly || ACCENTS.test(name)))
      .flatMap((name) => {
        const own = present[name]?.trim()
        // One token that stands for another follows it.
        const value = own?.startsWith('var(') ? undefined : ((own ? isBare(own) : usesBare) ? bare : whole)[name]
        return value ? [[name, value]] : []
      })
    return Object.fromEntries(entries)
  }
  const fonts = Object.entries(parts.fonts ? fontVariables(design) : {}).filter(
    ([name]) =>
      variables.has(name) || (isTailwind && (name === '--font-sans' || classes.has(name.slice('--font-'.length)))),
  )
  const colors = inMode('light', light)
  const utilities = Object.entries(utilityVariables(design)).filter(
    ([name]) =>
      name.startsWith('--color-') && name.replace('color-', '') in colors && isClass(name.replace('color-', '')),
  )
  const scales = Object.entries(parts.colors ? scaleVariables(design) : {}).filter(
    ([name]) => name in theme && name.startsWith('--color-primary'),
  )
  const isInTheme = ([name]: string[]) => isTailwind && !(String(name) in light)
  return {
    light: { ...colors, ...Object.fromEntries(fonts.filter((font) => !isInTheme(font))) },
    dark: inMode('dark', { ...light, ...dark }),
    theme: Object.fromEntries([...utilities, ...scales, ...fonts.filter(isInTheme)]),
  }
}

/** Each sheet's text with every variable set in the block that wins the cascade for it. */
function editSheets(sheets: Sheet[], planned: Record<Block['kind'], Declarations>): string[] {
  const blocks = sheets.flatMap((sheet) => sheet.blocks)
  const changes = new Map<Block | Block['kind'], Declarations>()
  for (const kind of ['light', 'dark', 'theme'] as const) {
    const home =
      kind === 'theme'
        ? blocks.find(({ isInline }) => isInline)
        : (winnerOf(blocks, kind, '--primary') ?? winnerOf(blocks, kind, '--background') ?? winnerOf(blocks, kind))
    for (const [name, value] of Object.entries(planned[kind])) {
      const block = winnerOf(blocks, kind, name) ?? home ?? kind
      changes.set(block, { ...changes.get(block), [name]: value })
    }
  }
  const [light, dark, theme] = [changes.get('light'), changes.get('dark'), changes.get('theme')]
  // A page that has no dark styles of its own must not be darkened in part.
  const followsSystem = sheets.some(({ source }) => /color-scheme:\s*light dark/.test(source))
  const added = [
    light && cssBlock(':root', light),
    dark && followsSystem && cssBlock('@media (prefers-color-scheme: dark)', cssBlock(':root', dark)),
    theme && cssBlock('@theme inline', theme),
  ].flatMap((block) => block || [])
  return sheets.map(({ source, blocks: own }, index) => {
    const edited = applySplices(
      source,
      own.flatMap((block) => setVariables(source, block.container, changes.get(block) ?? {})),
    )
    return index === sheets.length - 1 ? appendBlocks(edited, added) : edited
  })
}

/** Copies the files of the fonts that the planned variables name, and returns their `@font-face` rules. */
async function copyFonts(
  { stage, layout }: SiteWiring,
  identity: Identity,
  file: string,
  values: string[],
): Promise<string[]> {
  const { servesFonts, publicDir, base, servedAt = '' } = layout
  const folder = servesFonts ? `${publicDir}fonts` : posix.join(posix.dirname(file), 'fonts')
  const fonts = (await readBrandFonts(identity)).filter(({ family }) =>
    values.some((value) => value.replace(/["']/g, '').startsWith(family)),
  )
  return fonts.map((font) => {
    stage.put(`${folder}/${font.name}`, font.bytes)
    if (font.licence) stage.put(`${folder}/${font.licence.fileName}`, font.licence.bytes)
    return fontFaceCss(font, `${servesFonts ? base + servedAt : './'}fonts/${font.name}`)
  })
}

const BY_HAND =
  'For the theme, run "brandkit generate", and import theme/theme.css and guide/fonts/fonts.css from the kit.'
const UNUSED =
  'No stylesheet of the site uses the theme’s tokens, so none was changed. Use some, such as var(--primary), var(--background) and var(--font-heading), and run "brandkit apply" again: it defines them, and copies the fonts.'

async function changeTheme(wiring: SiteWiring, identity: Identity, wishes: ThemeWishes, warn: Warn): Promise<void> {
  const { stage, config } = wiring
  const present = loadSheets(wiring, String)
  // A site that imports the kit's own stylesheet gets its theme from "brandkit generate".
  if (present.some(({ source }) => source.includes(NOTICE))) return
  const parts = wantedParts(wiring, identity, present, wishes)
  if (!parts.colors && !parts.fonts) return
  // Tailwind 3's tokens are bare channels, not colours.
  const sheets = loadSheets(wiring, (source) =>
    themeStarter(source, { ...parts, colors: parts.colors && config.theme?.format !== 'tailwind3' }),
  )
  const planned = planVariables(wiring, designOf(identity, config.theme), sheets, parts)
  const values = Object.entries({ ...planned.light, ...planned.theme })
  const entry = sheets.at(-1)
  if (!entry || !values.length)
    return stage.ask(entry ? UNUSED : `The site has no stylesheet that could be changed. ${BY_HAND}`)
  const families = values.flatMap(([name, value]) => (name.startsWith('--font-') ? value : []))
  const faces = families.length ? await copyFonts(wiring, identity, entry.file, families) : []
  const edited = editSheets(sheets, planned)
  for (const [index, sheet] of sheets.entries()) {
    const own =
      sheet === entry ? faces.filter((face) => !sheet.source.includes(face.match(/url\("([^"]*)/)?.[1] ?? face)) : []
    stage.edit(sheet.file, () => appendBlocks(edited[index] ?? sheet.source, own), { message: BY_HAND })
  }
  const blocks = sheets.flatMap((sheet) => sheet.blocks)
  const light = { ...valuesOf(blocks, 'light'), ...planned.light }
  const dark = winnerOf(blocks, 'dark') && { ...valuesOf(blocks, 'dark'), ...planned.dark }
  for (const result of parts.colors ? checkTheme(themeOf(light, dark), config.theme?.level) : [])
    if (!result.passes && (!parts.isAccentOnly || ACCENTS.test(`--${result.token}`)))
      warn('contrast', `${entry.file}: ${describeFailure(result)}`)
  const channels = Object.keys(light).filter(
    (name) => /^--(primary|background|foreground)$/.test(name) && isOtherChannels(light[name] ?? ''),
  )
  if (channels.length)
    stage.ask(
      `Set ${channels.join(', ')} to ${toHex(identity.color)} or its like yourself: such bare channels do not say which colour space they are in.`,
    )
  if (entry.source.includes('var(--font-geist-sans)') && !edited.at(-1)?.includes('var(--font-geist-sans)'))
    stage.ask(
      'The theme no longer uses Geist. Remove its next/font lines from the layout, or visitors still download it.',
    )
}

/** Changes the project's theme, where that is wanted and will show. */
export async function wireTheme(
  wiring: SiteWiring,
  identity: Identity,
  wishes: ThemeWishes,
  warn: Warn,
): Promise<void> {
  try {
    await changeTheme(wiring, identity, wishes, warn)
  } catch (error) {
    if (!(error instanceof UnsafeEdit)) throw error
    if (wishes.isAsked || wishes.stated.color)
      wiring.stage.ask(`The stylesheet was left alone, since ${error.message}. ${BY_HAND}`)
  }
}
