import { posix } from 'node:path'
import { checkTheme } from '@brandkit/core'
import { findColor, toHex } from '@brandkit/core/internal'
import type { Warn } from '@brandkit/core/internal/config'
import {
  type BrandFont,
  cssBlock,
  type Design,
  describeFailure,
  fontFaceCss,
  fontVariables,
  modeVariables,
  scaleVariables,
  utilityVariables,
} from '@brandkit/core/internal/theme'
import { type Project, textAt } from '../project/project.ts'
import { tailwindFormat } from '../site/environment.ts'
import { appendBlocks, type Declarations, findBlocks, parseCss, setVariables, variablesIn } from '../wire/css.ts'
import { applySplices } from '../wire/splice.ts'
import type { Wiring } from './frameworks/framework.ts'
import type { SiteLayout } from './site.ts'
import { themeStarter } from './starters.ts'

type Format = ReturnType<typeof tailwindFormat>

function findGlobalCss(project: Project): string | undefined {
  const named = textAt(project.json('components.json'), 'tailwind', 'css')
  const sheets = project.find(/(?<!\.(module|min))\.css$/).slice(0, 60)
  // Deeper down, or among components, such a name is one view's own.
  const shared = sheets.filter((path) => path.split('/').length < 5 && !/(^|\/)(components|lib|build)\//.test(path))
  return (
    (named && project.first(named)) ||
    sheets.find((path) => /@import\s+["']tailwindcss|@tailwind\s+base/.test(project.text(path))) ||
    ['globals?', 'index', 'app', 'styles?', 'main', 'custom', 'application', 'site'].flatMap((name) =>
      shared.filter((path) => new RegExp(`(^|/)${name}\\.css$`).test(path)),
    )[0]
  )
}

/** HSL channels, as Tailwind 3 keeps a colour. */
const isBare = (value: string) => /^[\d.]+(deg)?\s+[\d.]+%\s+[\d.]+%/.test(value)
/** Channels for `rgb(var(--x))` and the like, which none of our notations can stand in for. */
const isOtherChannels = (value: string) => /^[\d.]+(deg|%)?[\s,]+[\d.]+%?[\s,]+[\d.]/.test(value) && !isBare(value)

/**
 * Outside shadcn/ui, a name such as `--accent` may mean something else. It is the project's own if its value is not in
 * our notation, or if it lacks the foreground that ours comes with. It then stays in both modes, and gets no foreground.
 */
function foreignNames(ours: Declarations, light: Declarations, dark: Declarations): Set<string> {
  const isShadcn = '--card-foreground' in light && !('--gradient-accent' in light)
  const present = { ...dark, ...light }
  const isForeign = (name: string, own: string) =>
    !/^--(background|foreground|primary.*)$/.test(name) &&
    ((`${name}-foreground` in ours && !(`${name}-foreground` in present)) ||
      !(own === ours[name] || isBare(own) || /^(oklch|linear-gradient\(135deg, oklch)/.test(own)))
  const names = Object.entries(present).filter(
    ([name, own]) => isOtherChannels(own.trim()) || (!isShadcn && isForeign(name, own.trim())),
  )
  return new Set(names.flatMap(([name]) => [name, `${name}-foreground`]))
}

/** The variables to set in a block. A whole colour stays a whole colour, since its users do not wrap it in `hsl()`. */
function variablesFor(
  design: Design,
  mode: 'light' | 'dark',
  format: Format,
  present: Declarations,
  foreign: Set<string>,
): Declarations {
  const [whole, bare] = [modeVariables(design, mode, 'css'), modeVariables(design, mode, 'tailwind3')]
  const entries = Object.entries(modeVariables(design, mode, format))
    .filter(([name]) => !foreign.has(name))
    .map(([name, value]) => {
      const own = present[name]?.trim()
      return [name, own === undefined || own === value ? value : ((isBare(own) ? bare : whole)[name] ?? value)]
    })
  return Object.fromEntries(entries)
}

/** A stylesheet with the design's tokens in the blocks that it has, and new blocks for the rest. */
function editTheme(source: string, design: Design, format: Format, faces: string[] | undefined): string {
  const blocks = findBlocks(parseCss(source))
  const [light, dark] = [variablesIn(blocks.light), variablesIn(blocks.dark)]
  const foreign = foreignNames(modeVariables(design, 'light', format), light, dark)
  const fonts = faces ? fontVariables(design) : {}
  const isTailwind4 = format === 'tailwind4'
  const taken = { ...variablesIn(blocks.theme), ...variablesIn(blocks.inline) }
  const utilities = Object.entries(utilityVariables()).filter(([name]) => !(name in taken))
  // A page that has no dark styles of its own must not be darkened in part by the system's setting.
  const followsSystem = /color-scheme:\s*light dark/.test(source)
  const wanted = [
    {
      block: blocks.light,
      prelude: ':root',
      variables: { ...variablesFor(design, 'light', format, light, foreign), ...(!isTailwind4 && fonts) },
    },
    {
      block: blocks.dark,
      prelude: followsSystem ? '' : '.dark',
      variables: variablesFor(design, 'dark', format, { ...light, ...dark }, foreign),
    },
    ...(isTailwind4
      ? [
          {
            block: blocks.inline,
            prelude: '@theme inline',
            variables: { ...Object.fromEntries(utilities), ...scaleVariables(design), ...fonts },
          },
        ]
      : []),
  ]
  const edited = applySplices(
    source,
    wanted.flatMap(({ block, variables }) => (block ? setVariables(source, block, variables) : [])),
  )
  const added = wanted.flatMap(({ block, prelude, variables }) =>
    block
      ? []
      : prelude
        ? cssBlock(prelude, variables)
        : cssBlock('@media (prefers-color-scheme: dark)', cssBlock(':root', variables)),
  )
  return appendBlocks(edited, [
    ...added,
    ...(faces ?? []).filter((face) => !source.includes(face.match(/url\("([^"]*)/)?.[1] ?? face)),
  ])
}

/** The theme that a stylesheet's variables make, as hex, with the dark values over the light. */
export function readTheme(source: string): Parameters<typeof checkTheme>[0] {
  const blocks = findBlocks(parseCss(source))
  const read = (variables: Declarations) =>
    Object.fromEntries(
      Object.entries(variables).flatMap(([name, value]) => {
        const own = variables[value.match(/^var\((--[\w-]+)\)$/)?.[1] ?? ''] ?? value
        const color = isOtherChannels(own) ? undefined : findColor(own)
        const alpha =
          color && color.alpha < 1
            ? Math.round(color.alpha * 255)
                .toString(16)
                .padStart(2, '0')
            : ''
        return color ? [[name.slice(2).replace('sidebar-background', 'sidebar'), toHex(color) + alpha]] : []
      }),
    )
  const light = variablesIn(blocks.light)
  return { light: read(light), dark: blocks.dark ? read({ ...light, ...variablesIn(blocks.dark) }) : {} }
}

export function wireTheme(
  { project, stage, config, filesIn }: Wiring,
  { stylesheet, servesFonts, publicDir, base }: SiteLayout,
  design: Design,
  fonts: BrandFont[] | undefined,
  warn: Warn,
): void {
  const file = stylesheet ?? findGlobalCss(project)
  const instead = { message: 'For the theme, run "brandkit generate --targets theme" and import its theme.css.' }
  if (!file?.endsWith('.css')) {
    stage.ask(
      `${file ? `${file} is not plain CSS, so it was left alone` : 'No global stylesheet was found'}. ${instead.message}`,
    )
    return
  }
  const fontsDir = servesFonts ? `${publicDir}fonts` : posix.join(posix.dirname(file), 'fonts')
  const format = config.theme?.format ?? tailwindFormat(project.root)
  const edit = (source: string) => {
    const edited = editTheme(
      // Tailwind 3's tokens are bare channels, not colours.
      themeStarter(source, { colors: format !== 'tailwind3', fonts: Boolean(fonts) }),
      design,
      format,
      fonts?.map((font) => fontFaceCss(font, `${servesFonts ? base : './'}fonts/${font.name}`)),
    )
    for (const font of fonts ?? []) {
      stage.put(`${fontsDir}/${font.name}`, font.bytes)
      if (font.licence) stage.put(`${fontsDir}/${font.licence.fileName}`, font.licence.bytes)
    }
    for (const result of checkTheme(readTheme(edited), config.theme?.level))
      if (!result.passes) warn('contrast', `${file}: ${describeFailure(result)}`)
    const channels = Object.entries(variablesIn(findBlocks(parseCss(source)).light))
      .filter(([name, own]) => name.slice(2) in design.light && isOtherChannels(own.trim()))
      .map(([name]) => name)
    if (channels.length)
      stage.ask(
        `In ${file}, set ${channels.join(', ')} yourself: such bare channels do not say which colour space they are in.`,
      )
    if (format !== 'tailwind3' && !/var\(--(primary|background|foreground)/.test(edited))
      stage.ask(
        `${file} has the tokens, but does not use them yet. For example:`,
        'body { background: var(--background); color: var(--foreground); font-family: var(--font-sans); }',
      )
    if (source.includes('var(--font-geist-sans)') && !edited.includes('var(--font-geist-sans)'))
      stage.ask(
        'The theme no longer uses Geist. Remove its next/font lines from the layout, or visitors still download it.',
      )
    return edited
  }
  stage.edit(file, edit, instead)
  const tailwindConfig = project.first('tailwind.config.{ts,js,cjs,mjs}')
  if (format !== 'tailwind3' || project.text(tailwindConfig).includes('var(--primary)')) return
  stage.put('brandkit.preset.cjs', filesIn('theme/').get('tailwind.preset.cjs'))
  if (!project.text(tailwindConfig).includes('brandkit.preset'))
    stage.ask(
      `Add this to ${tailwindConfig ?? 'your Tailwind config'}:`,
      "presets: [require('./brandkit.preset.cjs')],",
    )
}
