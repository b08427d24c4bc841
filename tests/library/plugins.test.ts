import sharp from 'sharp'
import { expect, test } from 'vitest'
import { defineTarget } from '../../packages/core/dist/index.js'
import { loadSite } from '../../packages/node/dist/entries/adapter.js'
import { applyPlan, audit, createKit, defineFramework, planApply, undo } from '../../packages/node/dist/index.js'
import { measureInk, readPixels } from '../support/pixels.ts'
import { createProject, logoBytes, svgOf } from '../support/project.ts'

const files = { 'logo.svg': logoBytes('plain.svg') }
const giving = (planned, name = 'mine') => defineTarget({ name, plan: () => planned })
const kitOf = (...targets) => createKit({ name: 'Kite', targets }, { files })
const DISC = svgOf('<circle cx="32" cy="32" r="20" fill="#f00"/>')

test('a target gives text, bytes, pictures and warnings', async () => {
  const plan = ({ brand, config, warn }) => {
    warn('beta', 'It is new.')
    return [
      { path: 'a/name.txt', text: `${brand.name} ${config.logo}` },
      { path: 'b.bin', bytes: new Uint8Array([1, 2]) },
      ...['png', 'jpeg', 'webp', 'ico'].map((format) => ({ path: `c.${format}`, format, svg: DISC })),
    ]
  }
  const kit = await kitOf(defineTarget({ name: 'mine', plan }))
  expect(Buffer.from(kit.files.get('mine/a/name.txt')).toString()).toBe('Kite ./logo.svg')
  expect([...kit.files.get('mine/b.bin')]).toEqual([1, 2])
  for (const format of ['png', 'jpeg', 'webp'])
    expect(await sharp(kit.files.get(`mine/c.${format}`)).metadata()).toMatchObject({ format, width: 64 })
  expect((await readPixels(kit.files.get('mine/c.jpeg'))).hexAt(1, 1)).toBe('#ffffff')
  expect([...kit.files.get('mine/c.ico').subarray(0, 8)]).toEqual([0, 0, 1, 0, 1, 0, 64, 64])
  expect(kit.warnings).toEqual([{ code: 'beta', message: 'It is new.' }])
})

test('text in a target’s picture is set in the brand’s font', async () => {
  const fileFor = (family) => ({
    path: `${family || 'none'}.png`,
    format: 'png',
    svg: svgOf(`<text x="4" y="40" ${family && `font-family="${family}"`} font-size="30">Hi</text>`),
  })
  const targets = [giving(['', 'sans-serif', 'Nunito'].map(fileFor))]
  const kit = await createKit({ name: 'Kite', fonts: { sans: 'Nunito' }, targets }, { files })
  expect(measureInk(await readPixels(kit.files.get('mine/none.png'))).height).toBeGreaterThan(18)
  expect(kit.files.get('mine/none.png')).toEqual(kit.files.get('mine/Nunito.png'))
  expect(kit.files.get('mine/sans-serif.png')).toEqual(kit.files.get('mine/Nunito.png'))
  expect(kit.warnings).toEqual([])
})

test.each(['../web/a.txt', 'a/../../b', '/etc/a', 'C:/a', '..\\a', ''])(
  'the path %j is refused, and nothing is written',
  async (path) => {
    const project = createProject(files)
    await expect(project.generate({ targets: ['theme', giving([{ path, text: '' }])] })).rejects.toMatchObject({
      code: 'invalid-target',
      message: expect.stringContaining('The target "mine"'),
    })
    expect(project.list()).toEqual(['logo.svg'])
  },
)

test.each([
  ['a name that leaves the kit', [giving([], '../up')], /folder/],
  ['a built-in name', [giving([], 'Web')], /brandkit’s own/],
  ['one name twice', [giving([]), giving([])], /different name/],
  ['no plan', [{ name: 'mine' }], /defineTarget/],
  ['no list', [giving()], /Return a list/],
  ['a promise for text', [giving([{ path: 'a', text: Promise.resolve('') }])], /Await/],
  ['an unknown format', [giving([{ path: 'a', format: 'pgn', svg: DISC }])], /png/],
  ['a picture without a size', [giving([{ path: 'a', format: 'png', svg: '<svg/>' }])], /viewBox/],
  ['a huge picture', [giving([{ path: 'a', format: 'png', svg: '<svg viewBox="0 0 99999 9"/>' }])], /8192/],
  ['one path twice', [giving(['a', 'A'].map((path) => ({ path, text: '' })))], /path of its own/],
  ['a plan that throws', [defineTarget({ name: 'mine', plan: () => JSON.parse('') })], /target’s code/],
])('a target with %s is refused with a fix', async (_, targets, hint) => {
  await expect(kitOf(...targets)).rejects.toMatchObject({ hint: expect.stringMatching(hint) })
})

test('a target whose code reads the same, but gives another result, is not served from the cache', async () => {
  const project = createProject(files)
  const configFor = (text) => ({ name: 'Kite', targets: [giving([{ path: 'a.txt', text }])] })
  await project.generate(configFor('one'))
  expect((await project.generate(configFor('one'))).files).toMatchObject([{ status: 'unchanged' }])
  expect((await project.generate(configFor('two'), { check: true })).stale).toEqual(['mine/a.txt'])
  for (const text of ['two', 'three']) {
    await project.generate(configFor(text))
    expect(project.text('brand/mine/a.txt')).toBe(text)
    const site = await loadSite({ root: project.root, config: configFor(text) })
    expect(site.read(site.served.get('mine/a.txt')).toString()).toBe(text)
  }
})

const KNOT = { name: 'Knot', detect: (project) => project.has('knot.cfg'), publicDir: './assets', head: 'frame.knot' }
const knotProject = (more) =>
  createProject({
    ...files,
    'knot.cfg': '',
    'frame.knot': '<html>\n<head>\n<title>K</title>\n</head>\n</html>\n',
    ...more,
  })

test.each([['frame.knot'], [['frame.knot']], [/\.knot$/], [(project) => project.first('frame.{x,knot}')]])(
  'a framework whose head is %s is wired once, passes the audit, and is undone',
  async (head) => {
    // It would be taken for a plain site, were the user's framework not tried first.
    const project = knotProject({ 'index.html': '<html><head></head></html>' })
    const before = project.snapshot()
    const plan = () =>
      planApply({ url: 'https://kite.test' }, { cwd: project.root, frameworks: [defineFramework({ ...KNOT, head })] })
    const first = await plan()
    expect(project.snapshot()).toEqual(before)
    expect(await applyPlan(first)).toMatchObject({
      applied: true,
      frameworks: ['Knot'],
      check: { icons: { shows: true }, card: { shows: true } },
    })
    expect((await plan()).changes).toEqual([])
    const built = createProject({ 'index.html': project.read('frame.knot') })
    for (const name of project.list('assets')) built.write(name, project.read(`assets/${name}`))
    expect((await audit('.', { cwd: built.root })).findings).toEqual([])
    await undo({ cwd: project.root })
    expect(project.snapshot()).toEqual(before)
  },
)

test.each([
  { name: '' },
  { detect: async () => false },
  { publicDir: undefined },
  { publicDir: '../out' },
  { head: '/etc/a' },
])('a framework with %o is refused', async (fault) => {
  const plan = planApply({}, { cwd: knotProject().root, frameworks: [{ ...KNOT, ...fault }] })
  await expect(plan).rejects.toMatchObject({ code: 'invalid-framework' })
})

test('at a monorepo’s root the one app is planned, with paths from the root', async () => {
  const project = createProject({
    'pnpm-workspace.yaml': '',
    'art.svg': files['logo.svg'],
    'apps/web/package.json': { devDependencies: { vite: '8' } },
    'apps/web/index.html': '<html><head></head></html>',
  })
  await applyPlan(await planApply({ logo: 'art.svg' }, { cwd: project.root }))
  expect(project.list('apps/web/public')).toContain('favicon.ico')
  expect((await undo({ cwd: project.root })).undone).toBe(1)
})

test('a template that is not HTML is left alone, and the tags become a step', async () => {
  const project = knotProject({ 'frame.knot': 'html\n  head\n  body\n' })
  const { changes, steps, check } = await planApply({}, { cwd: project.root, frameworks: [KNOT] })
  expect(changes.map(({ path }) => path)).not.toContain('frame.knot')
  expect(steps).toMatchObject([
    { message: expect.stringContaining('frame.knot'), snippet: expect.stringContaining('<link') },
  ])
  expect(check.leftovers).toEqual([])
})
