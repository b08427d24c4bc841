import { parseCss, setValue } from '../../../edit/css.ts'
import { applySplices, type Splice } from '../../../edit/splice.ts'

/** A declaration's property, the values that a starter ships it with, and what takes their place. */
type Stock = [property: string, shipped: string[], themed: string]

const tint = (percent: number) => `color-mix(in oklab, var(--primary) ${percent}%, transparent)`
const shaded = (toward: string, percent: number) => `color-mix(in oklab, var(--primary-text), ${toward} ${percent}%)`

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
    // create-docusaurus
    sign: /--ifm-color-primary:/,
    colors: [
      ['--ifm-color-primary', ['#2e8555', '#25c2a0'], 'var(--primary-text)'],
      ['--ifm-color-primary-dark', ['#29784c', '#21af90'], shaded('black', 7)],
      ['--ifm-color-primary-darker', ['#277148', '#1fa588'], shaded('black', 11)],
      ['--ifm-color-primary-darkest', ['#205d3b', '#1a8870'], shaded('black', 22)],
      ['--ifm-color-primary-light', ['#33925d', '#29d5b0'], shaded('white', 8)],
      ['--ifm-color-primary-lighter', ['#359962', '#32d8b4'], shaded('white', 13)],
      ['--ifm-color-primary-lightest', ['#3cad6e', '#4fddbf'], shaded('white', 26)],
    ],
    fonts: [],
  },
  {
    // vitepress init
    sign: /--vp-c-brand-1:/,
    colors: [
      ['--vp-c-brand-1', ['var(--vp-c-indigo-1)'], 'var(--primary-text)'],
      ['--vp-c-brand-2', ['var(--vp-c-indigo-2)'], 'color-mix(in oklab, var(--primary), var(--foreground) 8%)'],
      ['--vp-c-brand-3', ['var(--vp-c-indigo-3)'], 'var(--primary)'],
      ['--vp-c-brand-soft', ['var(--vp-c-indigo-soft)'], tint(14)],
      ['--vp-button-brand-text', ['var(--vp-c-white)'], 'var(--primary-foreground)'],
      ['--vp-button-brand-hover-text', ['var(--vp-c-white)'], 'var(--primary-foreground)'],
    ],
    fonts: [],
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
