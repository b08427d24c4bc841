import { exec } from 'node:child_process'
import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { beforeAll, expect, test } from 'vitest'
import manifest from '../package.json' with { type: 'json' }
import { startServer, TOOL_ENV } from './support/apps.ts'
import { pdfOf } from './support/image-files.ts'
import { createProject, logoBytes, ROOT, runNode } from './support/project.ts'
import { thorough } from './support/requirements.ts'
import { typeErrors, WITHOUT_EXPORTS } from './support/types.ts'

// Without the settings that `npm test` hands down, as in a user's own shell.
const inherited = Object.keys(process.env).filter((name) =>
  /^npm_(package|lifecycle|config_(local_prefix|loglevel|legacy))|^INIT_CWD$/.test(name),
)
// The same sources were built a moment ago, so turbo's cache spares the install from git that.
const env = {
  ...process.env,
  ...TOOL_ENV,
  TURBO_CACHE_DIR: join(ROOT, '.turbo/cache'),
  ...Object.fromEntries(inherited.map((name) => [name, undefined])),
}
const shell = (command, cwd) => promisify(exec)(command, { cwd, env, maxBuffer: 1e8 })
const INSTALL = {
  npm: 'npm install --no-audit --no-fund --prefer-offline vite',
  pnpm: `npx -y ${manifest.packageManager} add --prefer-offline vite`,
}

/** `prefix` goes before `core`, `vite` and the rest in an import. */
async function expectWorking(project, prefix) {
  project.write('logo.svg', logoBytes('plain.svg'))
  const { stdout } = await shell('npx --no brandkit generate --targets all --json', project.root)
  expect(new Set(JSON.parse(stdout).files.map(({ path }) => path.split('/')[0])).size).toBe(16)
  project.write('print.pdf', pdfOf('100 100 m 200 100 l 150 200 l f'))
  await shell('npx --no brandkit generate print.pdf --targets web --out from-pdf', project.root)
  expect(project.list('from-pdf')).toContain('web/favicon.ico')

  const { origin } = await startServer(project, (port) => [
    `node_modules/${prefix}${prefix === 'brandkit/' ? 'dist/cli' : 'cli/dist'}/bin.js`,
    'studio',
    '--no-open',
    '--port',
    port,
  ])
  for (const path of ['/', '/data/index.json']) expect((await fetch(origin + path)).status).toBe(200)

  project.write('index.html', '<!doctype html><head></head>')
  project.write(
    'vite.config.js',
    `import brandkit from '${prefix}vite'\nexport default { plugins: [brandkit({ targets: ['web'] })] }`,
  )
  await shell('npx --no vite build', project.root)
  expect(project.text('dist/index.html')).toContain('favicon.svg')

  project.write('app/page.js', '')
  project.write(
    'next.js',
    `import { withBrandkit } from '${prefix}next'\nawait withBrandkit({}, { targets: ['web'] })('phase-production-build', {})`,
  )
  expect((await runNode(['next.js'], { cwd: project.root })).stderr).toBe('')
  expect(project.list('app')).toContain('icon.svg')

  project.write(
    'a.ts',
    `import { defineConfig } from '${prefix}core'\nimport { generate } from '${prefix}node'\nawait generate(defineConfig({ name: 'K', web: { legacy: 'yes' } }))`,
  )
  for (const options of [{}, WITHOUT_EXPORTS])
    expect(typeErrors([project.path('a.ts')], options)).toEqual([
      expect.stringContaining("'string' is not assignable to type 'boolean"),
    ])
}

const emptyProject = () => createProject({ 'package.json': { name: 'stranger', type: 'module' } })

const tarballs = createProject()
beforeAll(() => runNode([join(ROOT, 'scripts/tarballs.mjs'), tarballs.root], { env }))

test.each(['npm', 'pnpm'])('the tarballs install with %s, and work', { timeout: 300_000 }, async (manager) => {
  const project = emptyProject()
  const paths = tarballs.list().map((name) => JSON.stringify(tarballs.path(name)))
  await shell(`${INSTALL[manager]} ${paths.join(' ')}`, project.root)
  expect(existsSync(project.path('node_modules/next'))).toBe(false)
  await expectWorking(project, '@brandkit/')
})

test.each(thorough([], ['npm', 'pnpm']))(
  'a git URL installs with %s, and works',
  { timeout: 480_000 },
  async (manager) => {
    const [repository, project] = [createProject(), emptyProject()]
    cpSync(ROOT, repository.root, {
      recursive: true,
      filter: (path) => !/(^|[\\/])(node_modules|dist|\.git|\.cache|\.turbo|\.next)$/.test(path.slice(ROOT.length)),
    })
    await shell(
      'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm test',
      repository.root,
    )
    const url = `git+${pathToFileURL(repository.root)}#${(await shell('git rev-parse HEAD', repository.root)).stdout.trim()}`
    await shell(`${INSTALL[manager]} ${manager === 'pnpm' ? `--allow-build=brandkit@${url} ` : ''}${url}`, project.root)
    await expectWorking(project, 'brandkit/')
  },
)
