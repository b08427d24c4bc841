import { cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { inRepo, median, runNode, scratch } from '../measure.mjs'

const built = (name) => JSON.stringify(pathToFileURL(inRepo(`packages/${name}/dist/index.js`)).href)

const loaded = (app, id) =>
  `await import(${JSON.stringify(pathToFileURL(createRequire(inRepo(`apps/${app}/`)).resolve(id)).href)})`
/** Not timed: the framework's own code is there before its config is read. */
const FRAMEWORKS = {
  Vite: loaded('example-vite', 'vite'),
  'Next.js': loaded('example-next', 'next/dist/server/config.js'),
}

/** What each framework does with its adapter as it starts, timed inside a fresh process. */
const STARTS = {
  Vite: `const plugin = (await import(${built('vite')})).default()
    plugin.config({}, { command: 'serve' })
    plugin.configResolved({ command: 'serve', base: '/', root: '.', environments: {}, build: { rollupOptions: {} }, logger: { warnOnce() {} } })
    await plugin.buildStart()`,
  'Next.js': `await (await import(${built('next')})).withBrandkit({})('phase-production-build', {})`,
}
const CONFIG = JSON.stringify({ name: 'Kite', url: 'https://kite.example' })

console.log('\nAdded to start-up, with nothing changed')
for (const [extension, text] of [
  ['json', CONFIG],
  ['ts', `import { defineConfig } from '@brandkit/core'\nexport default defineConfig(${CONFIG})`],
]) {
  const project = join(scratch, `site-${extension}`)
  for (const folder of ['app', 'node_modules']) mkdirSync(join(project, folder), { recursive: true })
  cpSync(inRepo('examples/kite.svg'), join(project, 'logo.svg'))
  writeFileSync(join(project, `brandkit.config.${extension}`), text)
  for (const [name, code] of Object.entries(STARTS)) {
    const script = `${FRAMEWORKS[name]}\nconst start = performance.now()\n${code}\nconsole.log(String(performance.now() - start))`
    const times = Array.from({ length: 12 }, () =>
      Number(runNode(['--input-type=module', '-e', script], project).stdout),
    )
    console.log(`  ${`${name}, .${extension} config`.padEnd(28)}${median(times.slice(1)).toFixed(0)} ms`)
  }
}
