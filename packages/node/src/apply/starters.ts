import { parseCss, setValue } from '../wire/css.ts'
import { applySplices, type Splice } from '../wire/splice.ts'

/** A declaration's property, the values that a starter ships it with, and what takes their place. */
type Stock = [property: string, shipped: string[], themed: string]

const tint = (percent: number) => `color-mix(in oklab, var(--primary) ${percent}%, transparent)`

/** Each starter is known by a sign in its stylesheet, so that a user's like value elsewhere is not taken for stock. */
const STARTERS: { sign: RegExp; colors: Stock[]; fonts: Stock[] }[] = [
  {
    // create-vite
    sign: /--social-bg:/,
    colors: [
      ['--text', ['#6b6375', '#9ca3af'], 'var(--muted-foreground)'],
      ['--text-h', ['#08060d', '#f3f4f6'], 'var(--foreground)'],
      ['--bg', ['#fff', '#16171d'], 'var(--background)'],
      ['--code-bg', ['#f4f3ec', '#1f2028'], 'var(--muted)'],
      ['--social-bg', ['rgba(244, 243, 236, 0.5)', 'rgba(47, 48, 58, 0.5)'], 'var(--muted)'],
      ['--accent', ['#aa3bff', '#c084fc'], 'var(--primary-text)'],
      ['--accent-bg', ['rgba(170, 59, 255, 0.1)', 'rgba(192, 132, 252, 0.15)'], tint(10)],
      ['--accent-border', ['rgba(170, 59, 255, 0.5)', 'rgba(192, 132, 252, 0.5)'], tint(50)],
    ],
    fonts: [
      ['--sans', ["system-ui, 'Segoe UI', Roboto, sans-serif"], 'var(--font-sans)'],
      ['--heading', ["system-ui, 'Segoe UI', Roboto, sans-serif"], 'var(--font-heading)'],
      ['--mono', ['ui-monospace, Consolas, monospace'], 'var(--font-mono)'],
    ],
  },
  {
    // create-next-app
    sign: /--font-geist-sans/,
    colors: [],
    fonts: [['font-family', ['Arial, Helvetica, sans-serif'], 'var(--font-sans)']],
  },
]

/** A starter's stylesheet with its untouched values pointed at the tokens, which would otherwise not show. */
export function themeStarter(source: string, parts: { colors: boolean; fonts: boolean }): string {
  const stock = STARTERS.filter(({ sign }) => sign.test(source)).flatMap(({ colors, fonts }) => [
    ...(parts.colors ? colors : []),
    ...(parts.fonts ? fonts : []),
  ])
  const splices: Splice[] = []
  parseCss(source).walkDecls((node) => {
    const [, , themed] =
      stock.find(([name, shipped]) => name === node.prop && shipped.includes(node.value.trim())) ?? []
    if (themed) splices.push(setValue(node, themed))
  })
  return applySplices(source, splices)
}
