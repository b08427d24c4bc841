import { lockupsOf } from '../../artwork/lockups/lockups.ts'
import { inTone, logoElement } from '../../artwork/lockups/tones.ts'
import { lazy } from '../../base/memo.ts'
import { jsValue } from '../../base/quote.ts'
import type { Mark, MarkForms } from '../../brand/mark/mark.ts'
import { inColor, recolor } from '../../brand/mark/recolor.ts'
import { isGrey, readColor, toHex } from '../../color/color.ts'
import { NOTICE } from '../../graphics/asset.ts'
import { DARK_SURFACE, LIGHT_SURFACE, shows, vanishesOn } from '../../graphics/ink/visibility.ts'
import { elementsOf, type SvgNode } from '../../graphics/svg/tree.ts'
import type { Plan } from '../target.ts'

/** Stands for `currentColor` while the mark is painted. */
const PLACEHOLDER = '#010203'

const camelCase = (name: string) => name.replace(/-(\w)/g, (_match, letter: string) => letter.toUpperCase())

/** Clean SVG holds only names of our own vocabulary, but its values are the user's. */
function attributeToJsx(name: string, value: string): string {
  if (value === PLACEHOLDER) return `${camelCase(name)}="currentColor"`
  const isReference = name === 'id' || value.includes('url(#') || (name === 'href' && value.startsWith('#'))
  const [before = '', after] = name === 'id' ? ['', value] : value.split(/(?<=#)(.*)/s)
  if (isReference)
    return `${camelCase(name)}={${[before && jsValue(before), 'id', jsValue(after)].filter(Boolean).join(' + ')}}`
  return /^[\w\s#.,()%+/=:;-]*$/.test(value)
    ? `${camelCase(name)}="${value}"`
    : `${camelCase(name)}={${jsValue(value)}}`
}

function toJsx(node: SvgNode, indent: string): string {
  const { style = '', 'mask-type': maskType, ...attrs } = node.attrs
  const declarations = [...style.split(';').map((part) => part.split(':')), ['mask-type', maskType]]
  const styles = declarations.flatMap(([name, value]) =>
    name && value ? [[camelCase(name.trim()), value.trim()]] : [],
  )
  const attributes = Object.entries(attrs).flatMap(([name, value]) =>
    /^[a-z][\w-]*$/i.test(name) && name !== 'class' ? attributeToJsx(name, value) : [],
  )
  const open = [
    node.name,
    ...attributes,
    ...(styles.length ? [`style={${jsValue(Object.fromEntries(styles))}}`] : []),
  ].join(' ')
  const children = elementsOf(node).map((child) => toJsx(child, `${indent}  `))
  return children.length
    ? `${indent}<${open}>\n${children.join('')}${indent}</${node.name}>\n`
    : `${indent}<${open} />\n`
}

function drawing(variant: string, mark: Mark): string {
  const root = logoElement(mark, '')
  const [, content = root] = elementsOf(root)
  const jsx = toJsx(content, '      ')
  const parameter = jsx.includes('id + ') ? 'id' : ''
  return `  ${variant}: {\n    viewBox: '${root.attrs.viewBox}',\n    draw: (${parameter}) => (\n${jsx}    ),\n  },\n`
}

const isSeenOnBoth = (color: string) => shows(color, LIGHT_SURFACE) && shows(color, DARK_SURFACE)

/** A symbol keeps its colours, unless it is a plain black or white shape, which would be lost on one of the two. */
function symbolForAnyPage(mark: Mark, stencil: () => Mark): Mark {
  const isLost = [LIGHT_SURFACE, DARK_SURFACE].some((surface) => vanishesOn(mark.ink, surface))
  return isLost && mark.ink.colors.every(({ hex }) => isGrey(hex)) ? inColor(stencil(), PLACEHOLDER) : mark
}

/** An accent in the lettering stays, if it shows on any page. */
function letteringForAnyPage(mark: Mark, stencil: () => Mark): Mark {
  if (mark.bitmap || mark.ink.colors.length !== 2) return inColor(stencil(), PLACEHOLDER)
  const [accent] = mark.ink.colors.filter(({ hex }) => !isGrey(hex) && isSeenOnBoth(hex))
  return recolor(mark, (color) => (toHex(color) === accent?.hex ? color : readColor(PLACEHOLDER)))
}

/** The mark in colour, and the lettering in the colour of the text around it. */
function forAnyPage(forms: MarkForms, isLettering: boolean): Mark {
  const { mark } = forms
  const black = lazy(() => inTone(forms, 'black'))
  if (!mark.pieces || mark.pieces.length < 2) return (isLettering ? letteringForAnyPage : symbolForAnyPage)(mark, black)
  const pieces = mark.pieces.map((piece, index) => ({
    ...piece,
    mark: (index ? letteringForAnyPage : symbolForAnyPage)(
      piece.mark,
      () => black().pieces?.[index]?.mark ?? piece.mark,
    ),
  }))
  return { ...mark, pieces }
}

function drawings(name: string, forms: MarkForms, isLettering: boolean): string {
  const variants = {
    auto: forAnyPage(forms, isLettering),
    color: forms.mark,
    dark: inTone(forms, 'dark'),
    currentColor: inColor(inTone(forms, 'black'), PLACEHOLDER),
  }
  return `const ${name}: Drawings = {\n${Object.entries(variants)
    .map(([variant, mark]) => drawing(variant, mark))
    .join('')}}`
}

export const planReact: Plan = async ({ brand, config }) => {
  const { horizontal, mark, wordmark } = await lockupsOf(brand, config.logos)
  const isWordmark = brand.logo.kind === 'wordmark'
  const text = `// ${NOTICE}
import { type ReactElement, type SVGProps, useId } from 'react'

export interface LogoProps extends Omit<SVGProps<SVGSVGElement>, 'children'> {
  /**
   * \`auto\` suits any page: the mark is in colour, and the name takes the colour of the text around it.
   * \`color\` is for light surfaces, \`dark\` for dark ones, and \`currentColor\` is all in the text's colour. Default: \`color\`.
   */
  variant?: 'auto' | 'color' | 'dark' | 'currentColor'
  /** What a screen reader says. An empty title hides the logo from it. Default: the brand's name. */
  title?: string
}

type Drawings = Record<NonNullable<LogoProps['variant']>, { viewBox: string; draw(id: string): ReactElement }>

function Drawing({ drawings, variant = 'color', title = ${jsValue(brand.name)}, ...props }: LogoProps & { drawings: Drawings }) {
  const id = useId().replace(/\\W/g, '')
  const { viewBox, draw } = drawings[variant]
  const label = title ? { role: 'img', 'aria-label': title } : { 'aria-hidden': true }
  return (
    <svg viewBox={viewBox} height={props.width ? undefined : 32} {...label} {...props}>
      {draw(id)}
    </svg>
  )
}

/** The mark with the name. */
export function Logo(props: LogoProps) {
  return <Drawing drawings={LOCKUP} {...props} />
}

/** The mark alone. */
export function LogoMark(props: LogoProps) {
  return <Drawing drawings={MARK} {...props} />
}

${drawings('LOCKUP', horizontal, horizontal === wordmark && (isWordmark || Boolean(config.logos?.nameOnly)))}

${drawings('MARK', mark, false)}
`
  return [
    { path: 'Logo.tsx', text },
    { path: 'index.ts', text: `export { Logo, LogoMark, type LogoProps } from './Logo'\n` },
  ]
}
