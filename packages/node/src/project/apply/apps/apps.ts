import type { Slot } from '@brandkit/core/internal'
import { isStockLauncher } from '../../facts/stock.ts'
import { readName } from '../../inventory/names.ts'
import type { Project } from '../../project.ts'
import type { AppFramework } from '../frameworks/framework.ts'
import { electronIcons, tauriIcons, wireElectron, wireTauri } from './desktop.ts'
import { dotnetIcons, wireDotnet } from './dotnet.ts'
import { expoIcons, wireExpo } from './expo.ts'
import { extensionIcons, extensionManifest, wireExtension } from './extension.ts'
import { androidMain, nativeIcons, replaceSet, wireNative } from './native.ts'

const isFlutter = (project: Project) => /^\s*(sdk:\s*)?flutter:?\s*$/m.test(project.text('pubspec.yaml'))
const isCrossPlatform = (project: Project) =>
  isFlutter(project) || project.uses('react-native', 'expo', '@capacitor/core') || project.first('src-tauri')

/** The images that flutter_launcher_icons draws from, which would otherwise bring the old icon back. */
function launcherSources(project: Project): Slot[] {
  const settings = project.text('flutter_launcher_icons.yaml') + project.text('pubspec.yaml')
  const named = settings.matchAll(
    /^ +(image_path\w*|adaptive_icon_(?:foreground|monochrome)): *["']?([^"'\s#]+\.png)/gm,
  )
  const roleOf = (key: string) => (key.startsWith('image') ? 'ios' : readName(`android_${key}`).role)
  return [...named].flatMap(([, key = '', path = '']) =>
    project.has(path) ? { path, role: roleOf(key), isDark: /dark/.test(key) } : [],
  )
}

const native = { icons: nativeIcons, wire: wireNative }

/** A project can be several of these. */
export const APP_FRAMEWORKS: AppFramework[] = [
  {
    name: 'Flutter',
    detect: isFlutter,
    targets: ['android', 'ios', 'macos', 'windows'],
    icons: (project) => [...nativeIcons(project), ...launcherSources(project)],
    async wire(wiring) {
      await wireNative(wiring)
      await wiring.art.redraw(launcherSources(wiring.project))
      if (wiring.project.first('windows/runner'))
        wiring.stage.put('windows/runner/resources/app_icon.ico', wiring.filesIn('windows/').get('icon.ico'))
    },
  },
  { name: 'Expo', detect: (project) => project.uses('expo'), targets: ['expo'], icons: expoIcons, wire: wireExpo },
  {
    name: 'React Native',
    detect: (project) => project.uses('react-native') && !project.uses('expo'),
    targets: ['android', 'ios', 'macos'],
    ...native,
  },
  {
    name: 'Capacitor',
    detect: (project) => project.uses('@capacitor/core'),
    targets: ['android', 'ios', 'splash'],
    icons: nativeIcons,
    async wire(wiring) {
      const { project, art } = wiring
      await wireNative(wiring)
      const splash = project.first('ios/App/App/Assets.xcassets/Splash.imageset')
      if (splash) replaceSet(wiring, 'splash/capacitor/', splash)
      const screens = project.find(/^android\/.*\/res\/drawable[^/]*\/splash\.png$/)
      await art.redraw(screens.map((path): Slot => ({ path, role: 'splash', isDark: path.includes('-night') })))
    },
  },
  {
    name: 'Electron',
    detect: (project) => project.uses('electron'),
    targets: ['electron'],
    icons: electronIcons,
    wire: wireElectron,
  },
  {
    name: 'Tauri',
    detect: (project) => project.first('src-tauri'),
    targets: ['tauri', 'android', 'ios'],
    icons: tauriIcons,
    wire: wireTauri,
  },
  {
    name: 'Xcode',
    detect: (project) => !isCrossPlatform(project) && project.list('.').some((name) => name.endsWith('.xcodeproj')),
    targets: ['ios', 'macos'],
    ...native,
  },
  {
    name: 'Android',
    detect: (project) => !isCrossPlatform(project) && androidMain(project),
    targets: ['android'],
    hasStockIcons: isStockLauncher,
    ...native,
  },
  {
    name: '.NET',
    detect: (project) => !project.first('wwwroot') && project.list('.').some((name) => /\.(csproj|slnx?)$/.test(name)),
    targets: ['windows'],
    icons: dotnetIcons,
    wire: wireDotnet,
  },
  {
    name: 'Browser extension',
    detect: extensionManifest,
    targets: ['extension'],
    icons: extensionIcons,
    wire: wireExtension,
  },
]
