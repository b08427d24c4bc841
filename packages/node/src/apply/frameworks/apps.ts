import { posix } from 'node:path'
import { isRecord } from '@brandkit/core/internal/config'
import { dig, type Project, textAt } from '../../project/project.ts'
import { dataOf } from '../../project/settings.ts'
import { readElements } from '../../wire/markup.ts'
import { ObjectEditor } from '../../wire/object.ts'
import { setAttribute, setProjectProperty } from '../../wire/xml.ts'
import { type AppFramework, copyFiles, type Wiring } from './framework.ts'

function editJson({ stage }: Wiring, file: string, change: (editor: ObjectEditor) => unknown): void {
  const edit = (source: string) => {
    const editor = new ObjectEditor(source, 'json')
    change(editor)
    return editor.source
  }
  stage.edit(file, edit, { message: 'Add these settings to it:', snippet: edit('{\n}') })
}

const androidMain = (project: Project) => project.first('{android/,}app/src/main/AndroidManifest.xml')
const catalogsIn = (project: Project) => project.find(/\/AppIcon\.appiconset\/Contents\.json$/).map(posix.dirname)

function wireAndroid(wiring: Wiring, manifest = androidMain(wiring.project)): void {
  if (!manifest) return
  const { project, stage } = wiring
  const res = `${posix.dirname(manifest)}/res`
  for (const [path, bytes] of wiring.filesIn('android/res/')) {
    const { dir, name, base } = posix.parse(path)
    // The same resource in another format fails the build with "Duplicate resources".
    for (const twin of project.list(`${res}/${dir}`))
      if (twin !== base && twin.split('.')[0] === name) stage.put(`${res}/${dir}/${twin}`, undefined)
    stage.put(`${res}/${path}`, bytes)
  }
  const icons = { 'android:icon': '@mipmap/ic_launcher', 'android:roundIcon': '@mipmap/ic_launcher_round' }
  stage.edit(
    manifest,
    (source) =>
      Object.entries(icons).reduce((text, [name, value]) => setAttribute(text, 'application', name, value), source),
    {
      message: 'Set these on <application>:',
      snippet: Object.entries(icons)
        .map(([name, value]) => `${name}="${value}"`)
        .join('\n'),
    },
  )
}

/** Replaces a catalog's set whole: Xcode warns of images that its list does not name. */
function replaceSet(wiring: Wiring, from: string, folder: string): void {
  for (const name of wiring.project.list(folder).filter((file) => /\.(png|jpe?g)$/i.test(file)))
    wiring.stage.put(`${folder}/${name}`, undefined)
  copyFiles(wiring, from, folder)
}

function wireApple(wiring: Wiring): void {
  const { project, stage } = wiring
  for (const folder of catalogsIn(project)) {
    const contents = project.text(`${folder}/Contents.json`)
    const [isMac, isIos] = [/"mac"/.test(contents) || folder.startsWith('macos/'), /"(iphone|ipad|ios)/.test(contents)]
    if (/"(watchos|watch|tv|vision)"/.test(contents) && !isIos) continue
    replaceSet(wiring, `${isMac && !isIos ? 'macos' : 'ios'}/AppIcon.appiconset/`, folder)
    if (isMac && isIos) {
      // One set serves both. Each target's files are named by size, so the Mac's need a prefix.
      const mac = wiring.filesIn('macos/AppIcon.appiconset/')
      const { images } = JSON.parse(Buffer.from(mac.get('Contents.json') ?? '{}').toString())
      for (const [name, bytes] of mac) if (name.endsWith('.png')) stage.put(`${folder}/mac-${name}`, bytes)
      const added = images.map((image: { filename: string }) => ({ ...image, filename: `mac-${image.filename}` }))
      editJson(wiring, `${folder}/Contents.json`, (editor) => editor.editList(['images'], () => ({ gone: [], added })))
    }
    if (!isMac)
      stage.ask(
        'For Xcode 26’s layered icon, run "brandkit generate --targets ios" and drag AppIcon.icon into the project.',
      )
  }
}

function wireNative(wiring: Wiring): void {
  wireAndroid(wiring)
  wireApple(wiring)
}

function wireExpo(wiring: Wiring): void {
  const { project, stage } = wiring
  const folder = posix.dirname(
    posix.normalize(textAt(project.json('app.json'), 'expo', 'icon') ?? 'assets/images/icon.png'),
  )
  const files = wiring.filesIn('expo/')
  const fragment = Buffer.from(files.get('app.json') ?? '')
    .toString()
    .replaceAll('./assets/images/', `./${folder}/`)
  for (const [name, bytes] of files) if (name !== 'app.json') stage.put(`${folder}/${name}`, bytes)
  const { expo } = JSON.parse(fragment)
  if (project.first('android/app', 'ios/Podfile'))
    stage.ask('Run "npx expo prebuild", so that the native projects get the icons.')
  if (!project.first('app.json')) {
    stage.ask('Add these settings to your Expo config:', fragment)
    return
  }
  editJson(wiring, 'app.json', (editor) => {
    const root = editor.has('expo') || !editor.has('name') ? ['expo'] : []
    for (const keys of [['icon'], ['ios', 'icon'], ['web', 'favicon']])
      editor.set([...root, ...keys], dig(expo, ...keys))
    for (const [key, value] of Object.entries(expo.android.adaptiveIcon))
      editor.set([...root, 'android', 'adaptiveIcon', key], value)
    // A plugin that is not installed would stop the build.
    for (const [name, settings] of expo.plugins.filter(([plugin]: [string]) => project.uses(plugin))) {
      editor.editList([...root, 'plugins'], (items) => {
        const index = items.findIndex((item) => [item].flat()[0] === name)
        const own = [items[index]].flat()[1]
        return { gone: index < 0 ? [] : [index], added: [[name, { ...(isRecord(own) && own), ...settings }]] }
      })
    }
  })
}

function wireElectron(wiring: Wiring): void {
  const { project, stage } = wiring
  const settings =
    project.json('package.json').build ?? dataOf(project, project.first('electron-builder.{yml,yaml,json}'))
  const folder = textAt(settings, 'directories', 'buildResources') ?? 'build'
  copyFiles(wiring, 'electron/', folder)
  // electron-vite gives this one to the window on Linux.
  if (project.first('resources/icon.png')) stage.put('resources/icon.png', wiring.filesIn('electron/').get('icon.png'))
  if (project.uses('@electron-forge/cli')) {
    const icon = `./${folder}/icon`
    const config = project.first('forge.config.{js,cjs,mjs,ts}')
    if (config)
      stage.edit(config, (source) => new ObjectEditor(source).set(['packagerConfig', 'icon'], icon).source, {
        message: `Set packagerConfig.icon to "${icon}".`,
      })
    else editJson(wiring, 'package.json', (editor) => editor.set(['config', 'forge', 'packagerConfig', 'icon'], icon))
  }
  // electron-builder finds the files by itself, unless a setting names others.
  const named = Object.entries({ mac: 'icon.icns', win: 'icon.ico', linux: 'icons' }).filter(([system]) =>
    dig(project.json('package.json'), 'build', system, 'icon'),
  )
  if (named.length)
    editJson(wiring, 'package.json', (editor) =>
      named.map(([system, name]) => editor.set(['build', system, 'icon'], `${folder}/${name}`)),
    )
}

function wireDotnet(wiring: Wiring): void {
  const { project, stage } = wiring
  for (const file of project
    .find(/^([^/]+\/){0,2}[^/]+\.csproj$/)
    .filter(
      (path) =>
        /<(OutputType>(Win)?Exe|Use(WPF|WindowsForms)>)/i.test(project.text(path)) &&
        !/<UseMaui>/.test(project.text(path)),
    )) {
    const present = readElements(project.text(file), true)
      .find(({ name }) => name === 'ApplicationIcon')
      ?.text.trim()
    const isUsable = present && !present.includes('$')
    stage.put(
      posix.join(posix.dirname(file), isUsable ? present.replaceAll('\\', '/') : 'app.ico'),
      wiring.filesIn('windows/').get('icon.ico'),
    )
    const instead = { message: 'Add this to a <PropertyGroup>:', snippet: '<ApplicationIcon>app.ico</ApplicationIcon>' }
    if (!isUsable) stage.edit(file, (source) => setProjectProperty(source, 'ApplicationIcon', 'app.ico'), instead)
  }
}

const extensionManifest = (project: Project) =>
  project.find(/^([^/]+\/)?manifest\.json$/).find((path) => project.json(path).manifest_version)

function wireExtension(wiring: Wiring): void {
  const file = extensionManifest(wiring.project) ?? 'manifest.json'
  const manifest = wiring.project.json(file)
  const [known] = Object.values(isRecord(manifest.icons) ? manifest.icons : {})
  const folder = typeof known === 'string' ? posix.dirname(known.replace(/^\//, '')) : 'icons'
  const images = [...wiring.filesIn('extension/')].filter(([name]) => name.endsWith('.png'))
  for (const [name, bytes] of images) wiring.stage.put(posix.join(posix.dirname(file), folder, name), bytes)
  const icons = Object.fromEntries(images.map(([name]) => [name.replace(/\D/g, ''), posix.join(folder, name)]))
  const toolbars = ['action', 'browser_action']
    .filter((key) => dig(manifest, key, 'default_icon'))
    .map((key) => [key, 'default_icon'])
  editJson(wiring, file, (editor) => [['icons'], ...toolbars].map((keys) => editor.set(keys, icons)))
}

const isFlutter = (project: Project) => /^\s*(sdk:\s*)?flutter:?\s*$/m.test(project.text('pubspec.yaml'))
const isCrossPlatform = (project: Project) =>
  isFlutter(project) || project.uses('react-native', 'expo', '@capacitor/core') || project.first('src-tauri')

/** A project can be several of these. */
export const APP_FRAMEWORKS: AppFramework[] = [
  {
    name: 'Flutter',
    detect: isFlutter,
    targets: ['android', 'ios', 'macos', 'windows'],
    wire(wiring) {
      wireNative(wiring)
      if (wiring.project.first('windows/runner'))
        wiring.stage.put('windows/runner/resources/app_icon.ico', wiring.filesIn('windows/').get('icon.ico'))
    },
  },
  { name: 'Expo', detect: (project) => project.uses('expo'), targets: ['expo'], wire: wireExpo },
  {
    name: 'React Native',
    detect: (project) => project.uses('react-native') && !project.uses('expo'),
    targets: ['android', 'ios', 'macos'],
    wire: wireNative,
  },
  {
    name: 'Capacitor',
    detect: (project) => project.uses('@capacitor/core'),
    targets: ['android', 'ios', 'splash'],
    wire(wiring) {
      wireNative(wiring)
      const splash = wiring.project.first('ios/App/App/Assets.xcassets/Splash.imageset')
      if (splash) replaceSet(wiring, 'splash/capacitor/', splash)
    },
  },
  { name: 'Electron', detect: (project) => project.uses('electron'), targets: ['electron'], wire: wireElectron },
  {
    name: 'Tauri',
    detect: (project) => project.first('src-tauri'),
    targets: ['tauri', 'android', 'ios'],
    wire(wiring) {
      copyFiles(wiring, 'tauri/', 'src-tauri/icons')
      const file = 'src-tauri/tauri.conf.json'
      const icons = ['32x32.png', '128x128.png', '128x128@2x.png', 'icon.icns', 'icon.ico'].map(
        (name) => `icons/${name}`,
      )
      editJson(wiring, file, (editor) =>
        editor.set([...(wiring.project.json(file).tauri ? ['tauri'] : []), 'bundle', 'icon'], icons),
      )
      wireAndroid(wiring, wiring.project.first('src-tauri/gen/android/app/src/main/AndroidManifest.xml'))
      wireApple(wiring)
    },
  },
  {
    name: 'Xcode',
    detect: (project) => !isCrossPlatform(project) && project.list('.').some((name) => name.endsWith('.xcodeproj')),
    targets: ['ios', 'macos'],
    wire: wireApple,
  },
  {
    name: 'Android',
    detect: (project) => !isCrossPlatform(project) && androidMain(project),
    targets: ['android'],
    wire: (wiring) => wireAndroid(wiring),
  },
  {
    name: '.NET',
    detect: (project) => !project.first('wwwroot') && project.list('.').some((name) => /\.(csproj|slnx?)$/.test(name)),
    targets: ['windows'],
    wire: wireDotnet,
  },
  { name: 'Browser extension', detect: extensionManifest, targets: ['extension'], wire: wireExtension },
]
