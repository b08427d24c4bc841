import { spawn } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll } from 'vitest'
import { generate } from '../../packages/node/dist/index.js'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const BIN = join(ROOT, 'packages/cli/dist/bin.js')
export const LOGOS = join(ROOT, 'tests/fixtures/logos')
export const GOOD_LOGOS = readdirSync(LOGOS).filter((name) => name !== 'bad')

export const logoPath = (name) => join(LOGOS, name)
export const logoBytes = (name) => readFileSync(logoPath(name))
export const svgOf = (content, attributes = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 64" ${attributes}>${content}</svg>`

const folders = []
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true })
})

/** A temporary folder that holds `files`, by path. Objects are written as JSON. */
export function createProject(files = {}, parent = tmpdir()) {
  mkdirSync(parent, { recursive: true })
  const root = realpathSync(mkdtempSync(join(parent, 'brandkit-')))
  folders.push(root)
  const path = (name = '.') => join(root, name)
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true })
    const raw = typeof content === 'string' || content instanceof Uint8Array
    writeFileSync(path(name), raw ? content : `${JSON.stringify(content, null, 2)}\n`)
  }
  const read = (name) => readFileSync(path(name))
  const list = (folder) =>
    readdirSync(path(folder), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(path(folder), join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
      .sort()
  for (const [name, content] of Object.entries(files)) write(name, content)
  return {
    root,
    path,
    write,
    read,
    list,
    text: (name) => read(name).toString(),
    json: (name) => JSON.parse(read(name).toString()),
    /** Every file's content, to compare with an earlier state. */
    snapshot: (folder = '.') =>
      Object.fromEntries(list(folder).map((name) => [name, read(join(folder, name)).toString('base64')])),
    generate: (config, options) => generate(config, { cwd: root, ...options }),
    run: (args, options) => runNode([BIN, ...args], { cwd: root, ...options }),
  }
}

/** Runs Node without blocking, so that a server in the test's own process can answer it. */
export function runNode(args, { env, input, onStart, ...options } = {}) {
  return new Promise((resolve) => {
    const child = spawn(process.execPath, args, {
      env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...env },
      ...options,
    })
    const output = { stdout: '', stderr: '' }
    for (const name of ['stdout', 'stderr'])
      child[name].setEncoding('utf8').on('data', (text) => (output[name] += text))
    child.stdin.end(input)
    child.on('close', (code) => resolve({ code, ...output, json: () => JSON.parse(output.stdout) }))
    onStart?.(child)
  })
}

/** A kit made in the project's own folder. `logo` is a sample's name or a file's content; the default target is `web`. */
export async function makeKit(logo, config = {}, files = {}) {
  const content = GOOD_LOGOS.includes(logo) ? logoBytes(logo) : logo
  const project = createProject({ ...(logo && { 'logo.svg': content }), ...files })
  const report = await project.generate({ name: 'Kite', targets: ['web'], out: '.', ...config })
  return { ...project, report, codes: report.warnings.map(({ code }) => code) }
}
