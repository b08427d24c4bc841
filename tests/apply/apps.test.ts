import sharp from 'sharp'
import { expect, test } from 'vitest'
import { readPixels } from '../support/pixels.ts'
import { PROJECTS } from './projects.ts'
import { roundTrip } from './round-trip.ts'

const grey = (width, height = width) =>
  sharp({ create: { width, height, channels: 4, background: '#999' } })
    .png()
    .toBuffer()

/** Whether a file has a size, and the sample logo's blue. */
async function expectDrawn(project, path, width, height = width) {
  const pixels = await readPixels(project.read(path))
  const row = Array.from({ length: pixels.width }, (_, x) => pixels.hexAt(x, height >> 1))
  expect(pixels.width, path).toEqual(width)
  expect(pixels.height, path).toEqual(height)
  expect(row, path).toContain('#2457f5')
}

const ELECTRON = { devDependencies: { electron: '*' } }

test.each([
  [{ 'package.json': { ...ELECTRON, build: { icon: 'art/app.png' } } }],
  [{ 'package.json': ELECTRON, 'electron-builder.yml': 'win:\n  icon: art/app.png # ours\n' }],
  [{ 'package.json': ELECTRON, 'electron-builder.config.cjs': "module.exports = { linux: { icon: 'art' } }" }],
])('Electron’s icon is drawn where %j names it, with icons for the tray', async (files) =>
  roundTrip({ ...files, 'art/app.png': await grey(300) }, async (project) => {
    await expectDrawn(project, 'art/app.png', 300)
    expect(project.list('build')).toEqual(['tray.png', 'trayTemplate.png', 'trayTemplate@2x.png'])
    const { data } = await readPixels(project.read('build/trayTemplate@2x.png'))
    expect(data.filter((level, at) => at % 4 < 3 && level && data[at - (at % 4) + 3])).toHaveLength(0)
  }),
)

test('Capacitor’s Android splash screens keep their sizes', async () => {
  const path = 'android/app/src/main/res/drawable-land-hdpi/splash.png'
  await roundTrip({ ...PROJECTS.Capacitor[0], [path]: await grey(800, 480) }, (project) =>
    expectDrawn(project, path, 800, 480),
  )
})

test('a flavour’s icons are drawn, with a badge if they are for testers', async () => {
  const [dev, paid] = ['dev', 'paid'].map((flavour) => `android/app/src/${flavour}/res/mipmap-xxxhdpi/ic_launcher.png`)
  const ios = 'ios/Runner/Assets.xcassets/AppIcon-paid.appiconset/180.png'
  const files = { ...PROJECTS.Flutter[0], [dev]: await grey(192), [paid]: await grey(192), [ios]: await grey(180) }
  await roundTrip(files, async (project) => {
    await expectDrawn(project, paid, 192)
    await expectDrawn(project, ios, 180)
    expect(project.read(dev).equals(project.read(paid))).toBe(false)
  })
})
