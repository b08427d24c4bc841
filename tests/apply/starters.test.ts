import { expect, test } from 'vitest'
import { surveyProject } from '../../packages/node/dist/entries/internal.js'
import { createProject } from '../support/project.ts'
import { PROJECTS, page } from './projects.ts'
import { roundTrip } from './round-trip.ts'

const withCss = (css, check, options = {}) =>
  roundTrip(
    { 'index.html': page(), 'src/index.css': css },
    (project, plan) => check(project.text('src/index.css'), plan),
    {},
    options,
  )

const VITE_CSS = `:root {
  --bg: #fafafa;
  --accent: #aa3bff;
  --social-bg: rgba(244, 243, 236, 0.5);
  --mono: ui-monospace, Consolas, monospace;

  color: var(--text);
}
`

test('a shell comment in the README is no title', () => {
  const project = createProject({ 'README.md': '## Start\n\n```bash\nnpm run dev\n# or\nyarn dev\n# or\n```\n' })
  expect(surveyProject(project.root).tagline).toBeUndefined()
})

test('create-vite’s untouched values follow the theme, and an edited one stays', () =>
  withCss(VITE_CSS, (css, { warnings }) => {
    expect(css).toMatch(/--bg: #fafafa;\n {2}--accent: var\(--primary-text\);.*--mono: var\(--font-mono\);\n {2}--/s)
    expect(css).toContain(';\n\n  color: var(--text);\n}')
    expect(warnings).toEqual([])
  }))

test('without fonts, a starter keeps its own', () =>
  withCss(VITE_CSS, (css) => expect(css).not.toContain('--font-mono'), { fonts: false }))

test.each(['#aa3bff', 'oklch(0.6 0.2 300)'])('a project’s own --accent of %s holds in both modes', (color) =>
  withCss(`:root {\n  --accent: ${color};\n  color-scheme: light dark;\n}\n`, (css) =>
    expect(css.match(/--accent[^;]*/g)).toEqual([`--accent: ${color}`]),
  ),
)

test('poor contrast in the written file is reported', () =>
  withCss(
    ':root {\n  --primary: red;\n  --accent: #777;\n  --accent-foreground: #888;\n}\n',
    (_, { warnings }) => expect(warnings.map(({ code }) => code)).toContain('contrast'),
    { theme: true },
  ))

test('create-next-app gets the font on its body, and a viewport beside its metadata', () =>
  roundTrip(
    {
      'package.json': { dependencies: { next: '16', tailwindcss: '4' } },
      'app/globals.css':
        '@import "tailwindcss";\n@theme inline {\n  --font-sans: var(--font-geist-sans);\n}\nbody {\n  font-family: Arial, Helvetica, sans-serif;\n}\n',
      'app/layout.tsx': 'export const metadata = {\n  title: "A",\n};\n\nexport default function Layout() {}\n',
    },
    (project, { steps }) => {
      expect(project.text('app/globals.css')).toContain('body {\n  font-family: var(--font-sans);')
      expect(project.text('app/layout.tsx')).toMatch(
        /\};\n\nexport const viewport = \{\n {2}themeColor: \[\n( {4}\{.*\},\n){2} {2}\],?\n\};\n\nexport default/,
      )
      expect(steps).toEqual([expect.objectContaining({ message: expect.stringContaining('Geist') })])
    },
  ))

test('SvelteKit’s base comes from Vite’s config', () =>
  roundTrip(
    {
      ...PROJECTS.SvelteKit[0],
      'vite.config.ts': "export default defineConfig({ plugins: [sveltekit({ paths: { base: '/docs' } })] })",
    },
    (project) => expect(project.json('static/manifest.webmanifest').start_url).toBe('/docs/'),
  ))

const SHADCN = `:root {
  --radius: 0.2rem;
  --primary: oklch(0.205 0 0);
  --primary-foreground: oklch(0.985 0 0);
  --card-foreground: oklch(0.145 0 0);
}
`

test('of a default shadcn/ui theme, a new logo changes the accents alone', () =>
  withCss(SHADCN, (css) =>
    expect(css).toMatch(/0\.2rem;\n {2}--primary: oklch\(0\.5.*--card-foreground: oklch\(0\.145 0 0\);\n\}/s),
  ))

test('a chosen theme stays, unless it is asked for', async () => {
  const chosen = SHADCN.replace('0.205 0 0', '0.6 0.2 150')
  await withCss(chosen, (css) => expect(css).toBe(chosen))
  await withCss(chosen, (css) => expect(css).toMatch(/0\.2rem;\n {2}--primary: oklch\(0\.5/), { theme: true })
})

test.each([
  [{ targets: ['theme'] }, {}],
  [{ targets: ['web', 'theme'] }, { icons: false }],
])('with %j and %j, only the theme changes', (config, options) =>
  roundTrip(
    { 'index.html': page(), 'src/index.css': SHADCN },
    (_, { changes }) => expect(changes.map(({ path }) => path)).toEqual(['src/index.css']),
    config,
    options,
  ),
)
