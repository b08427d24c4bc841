import { spawn } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, realpathSync, symlinkSync } from 'node:fs'
import { createServer } from 'node:net'
import { dirname, join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { createProject, ROOT } from './project.ts'

/** A project inside the repository, where bundlers will follow links, with an example app's packages. */
export function createApp(example, files = {}, { copy = true } = {}) {
  const source = join(ROOT, 'apps', example)
  const project = createProject({}, join(ROOT, '.cache'))
  if (copy)
    cpSync(source, project.root, {
      recursive: true,
      filter: (path) => !/node_modules|\.next|\.brandkit|dist/.test(path.slice(source.length)),
    })
  // In a folder that git ignores, Tailwind would scan every linked package, for many seconds at each change.
  for (const sheet of project.list().filter((path) => path.endsWith('.css')))
    project.write(sheet, `${project.text(sheet)}@source not "../{node_modules,.next}";\n`)
  const modules = join(source, 'node_modules')
  const names = readdirSync(modules).filter((name) => !name.startsWith('.'))
  for (const name of names.flatMap((entry) =>
    entry.startsWith('@') ? readdirSync(join(modules, entry)).map((child) => `${entry}/${child}`) : entry,
  )) {
    mkdirSync(dirname(project.path(`node_modules/${name}`)), { recursive: true })
    symlinkSync(realpathSync(join(modules, name)), project.path(`node_modules/${name}`), 'junction')
  }
  for (const [name, content] of Object.entries(files)) project.write(name, content)
  return project
}

/** Vitest's own settings would otherwise reach the tools. */
export const TOOL_ENV = { NODE_ENV: undefined, VITEST: undefined, BASE_URL: undefined, NEXT_TELEMETRY_DISABLED: '1' }

async function freePort() {
  const server = createServer()
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return String(port)
}

/** Starts a server for the length of a test. `argsFor` gets a free port. */
export async function startServer(project, argsFor, env = {}) {
  const port = await freePort()
  const child = spawn(process.execPath, argsFor(port), {
    cwd: project.root,
    detached: true,
    env: { ...process.env, ...TOOL_ENV, ...env, PORT: port, HOSTNAME: '127.0.0.1' },
  })
  let log = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text))
  onTestFinished(() => void (child.exitCode === null && process.kill(-child.pid, 'SIGKILL')))
  const origin = `http://127.0.0.1:${port}`
  await expect
    .poll(
      () =>
        fetch(`${origin}/robots.txt`).then(
          () => 'up',
          () => log,
        ),
      { timeout: 60_000 },
    )
    .toBe('up')
  return { origin, log: () => log }
}

/** Fetches every URL in a page's head and manifest, and returns what they were. */
export async function checkHead(page) {
  const found = await page.$$eval('link[rel*=icon], link[rel=manifest], meta[property="og:image"]', (tags) =>
    tags.map((tag) => ({ kind: tag.rel ?? 'card', url: tag.href ?? tag.content })),
  )
  const { origin } = new URL(page.url())
  const get = async (url) => {
    // The card's host is the real site's, for which the local server stands in.
    const { pathname, search } = new URL(url, origin)
    const response = await fetch(origin + pathname + search)
    expect(response.status, String(url)).toBe(200)
    expect(response.headers.get('content-type'), String(url)).toMatch(/^image\/|json/)
    return Buffer.from(await response.arrayBuffer())
  }
  const urlsOf = (kind) => found.filter((tag) => tag.kind === kind).map(({ url }) => url)
  for (const { url } of found) await get(url)
  expect(['apple-touch-icon', 'manifest'].map((kind) => urlsOf(kind).length)).toEqual([1, 1])
  const [address] = urlsOf('manifest')
  const manifest = JSON.parse(await get(address))
  expect(manifest.icons).toHaveLength(4)
  for (const { src } of manifest.icons) await get(new URL(src, address).href)
  expect((await fetch(new URL(manifest.start_url, address))).status).toBe(200)
  return {
    manifest,
    cards: urlsOf('card'),
    icons: urlsOf('icon'),
    get,
    favicon: (await get(urlsOf('icon').find((url) => url.includes('.svg')))).toString(),
  }
}

export const backgroundOf = (page, selector) =>
  page
    .locator(selector)
    .first()
    .evaluate((element) => getComputedStyle(element).backgroundColor)

/** The families that the page has fetched. */
export const loadedFonts = (page) =>
  page.evaluate(async () =>
    [...(await document.fonts.ready)].flatMap(({ family, status }) => (status === 'loaded' ? family : [])),
  )
