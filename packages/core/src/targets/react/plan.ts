import { lockupsOf } from '../../artwork/lockups/lockups.ts'
import { inTone, logoElement } from '../../artwork/lockups/tones.ts'
import { jsValue } from '../../base/quote.ts'
import type { Mark, MarkForms } from '../../brand/mark/mark.ts'
import { inColor } from '../../brand/mark/recolor.ts'
import { NOTICE } from '../../graphics/asset.ts'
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

function drawings(name: string, forms: MarkForms): string {
  const variants = {
    color: forms.mark,
    dark: inTone(forms, 'dark'),
    currentColor: inColor(inTone(forms, 'black'), PLACEHOLDER),
  }
  return `const ${name}: Drawings = {\n${Object.entries(variants)
    .map(([variant, mark]) => drawing(variant, mark))
    .join('')}}`
}

export const planReact: Plan = async ({ brand, config }) => {
  const { horizontal, mark } = await lockupsOf(brand, config.logos)
  const text = `// ${NOTICE}
import { type ReactElement, type SVGProps, useId } from 'react'

export interface LogoProps extends Omit<SVGProps<SVGSVGElement>, 'children'> {
  /** \`dark\` is for dark surfaces; \`currentColor\` takes the colour of the text around it. Default: \`color\`. */
  variant?: 'color' | 'dark' | 'currentColor'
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

${drawings('LOCKUP', horizontal)}

${drawings('MARK', mark)}
`
  return [
    { path: 'Logo.tsx', text },
    { path: 'index.ts', text: `export { Logo, LogoMark, type LogoProps } from './Logo'\n` },
  ]
}
