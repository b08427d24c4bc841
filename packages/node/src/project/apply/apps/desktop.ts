import { posix } from 'node:path'
import type { Slot } from '@brandkit/core/internal'
import { ObjectEditor } from '../../../edit/object.ts'
import { readName } from '../../inventory/names.ts'
import { expressionAt, valuesOf, withoutComments } from '../../inventory/syntax.ts'
import type { Project } from '../../project.ts'
import type { Wiring } from '../frameworks/framework.ts'
import { wireNative } from './native.ts'
import { editJson } from './settings.ts'

const IMAGE = /\.(png|ico|icns|svg)$/i
const TRAY = /(^|\/)(sys)?tray[^/]*\.(png|ico)$|Template(@\dx)?\.png$/i

function slotOf(path: string): Slot {
  const side = Number(posix.basename(path).match(/^\d+(?=x\d+\.)/)?.[0]) || 512
  const { role, isDark } = readName(posix.basename(path))
  return { path, side, isDark, role: role === 'template' ? role : 'desktop' }
}

/** The text of every config of electron-builder's or Forge's, in whatever language. */
function builderConfigs(project: Project): string[] {
  const files = project.find(
    /^((configs?|build|\.erb)\/)?(electron-builder[\w.-]*|forge\.config)\.(json5?|ya?ml|toml|[cm]?[jt]s)$/,
  )
  const { build, config } = project.json('package.json')
  return [...files.map((path) => withoutComments(path, project.text(path))), JSON.stringify({ build, config })]
}

const pathsAt = (key: string, text: string) =>
  valuesOf(key, text).flatMap(({ start }) => {
    const { end } = expressionAt(text, start)
    return text.slice(start, end).match(/[\w@./-]*[\w/](?=["'`]?\s*\)?$)/)?.[0] ?? []
  })

const resourcesOf = (project: Project) =>
  posix
    .normalize(builderConfigs(project).flatMap((text) => pathsAt('buildResources', text))[0] ?? 'build')
    .replace(/\/$/, '')

/** The files that a setting means: one, a folder's, or those of a name in each platform's format. */
function filesNamed(project: Project, setting: string): string[] {
  const places = [posix.join(resourcesOf(project), setting), posix.normalize(setting)].map((path) =>
    path.replace(/\/$/, ''),
  )
  const found = project
    .find(IMAGE)
    .filter((path) =>
      places.some((place) => path === place || posix.dirname(path) === place || path.replace(IMAGE, '') === place),
    )
  return found.length || !IMAGE.test(setting) ? found : places.slice(setting.includes('/') ? 1 : 0).slice(0, 1)
}

export function electronIcons(project: Project): Slot[] {
  // A file type's icon is no picture of the app.
  const configs = builderConfigs(project).map((text) =>
    valuesOf('fileAssociations', text).reduce((rest, { start, end }) => rest.replace(text.slice(start, end), ''), text),
  )
  const named = configs.flatMap((text) =>
    pathsAt('icon|installerIcon|uninstallerIcon|installerHeaderIcon|setupIcon', text),
  )
  const usual = ['icon', 'icons', 'resources/icon'].flatMap((setting) => filesNamed(project, setting))
  const isIcon = (path: string) => !/\/icons\//.test(path) || /^(\d|icon|app|logo)/i.test(posix.basename(path))
  const paths = [...named.flatMap((setting) => filesNamed(project, setting)), ...usual].filter(isIcon)
  return [...new Set([...paths, ...project.find(TRAY)])].map(slotOf)
}

/** No setting picks a tray icon up: the app's own code names it. */
function explainTray({ note }: Wiring, folder: string, present: Slot[]): void {
  if (!present.some(({ path }) => TRAY.test(path)))
    note(
      'tray-icons',
      `${folder}/ has tray icons too, for the app’s code to name. If it shows none in the tray, delete tray*.`,
    )
}

/** Adds the kit's files that stand for something which the app has no file for. */
function addMissing({ stage, filesIn }: Wiring, from: string, folder: string, present: Slot[]): void {
  const kindOf = (path: string) =>
    TRAY.test(path) ? 'tray' : /^\d+x\d+/.test(posix.basename(path)) ? 'set' : posix.extname(path)
  const kinds = new Set(present.map(({ path }) => kindOf(path)))
  for (const [name, bytes] of filesIn(from)) if (!kinds.has(kindOf(name))) stage.put(`${folder}/${name}`, bytes)
}

export async function wireElectron(wiring: Wiring): Promise<void> {
  const { project, stage, art } = wiring
  const [icons, folder] = [electronIcons(project), resourcesOf(project)]
  await art.redraw(icons)
  const isNamed = builderConfigs(project).some((text) => pathsAt('icon', text).length)
  // Beside an icon that a setting names, files in the usual places would be used by nothing.
  const others = isNamed ? ['icon.icns', 'icon.ico', 'icon.png', '16x16.png'].map(slotOf) : []
  addMissing(wiring, 'electron/', folder, [...icons, ...others])
  explainTray(wiring, folder, icons)
  if (!project.uses('@electron-forge/cli') || isNamed) return
  const icon = `./${folder}/icon`
  const config = project.first('forge.config.{js,cjs,mjs,ts}')
  if (config)
    stage.edit(config, (source) => new ObjectEditor(source).set(['packagerConfig', 'icon'], icon).source, {
      message: `Set packagerConfig.icon to "${icon}".`,
    })
  else editJson(wiring, 'package.json', (editor) => editor.set(['config', 'forge', 'packagerConfig', 'icon'], icon))
}

const TAURI_CONFIG = 'src-tauri/tauri.conf.json'

export function tauriIcons(project: Project): Slot[] {
  const named = project.text(TAURI_CONFIG).match(/(?<=")[\w@./-]+\.(png|ico|icns)(?=")/g) ?? []
  const paths = [
    ...project.find(/^src-tauri\/icons\/.*\.(png|ico|icns)$/),
    ...named.map((path) => posix.join('src-tauri', path)),
  ]
  return [...new Set(paths)]
    .filter((path) => project.first(path))
    .map((path) => {
      const { role } = readName(path)
      return /\/ios\//.test(path) ? { path, role: 'ios' } : /\/android\//.test(path) ? { path, role } : slotOf(path)
    })
}

export async function wireTauri(wiring: Wiring): Promise<void> {
  const { project, stage, art, filesIn } = wiring
  const icons = tauriIcons(project)
  await art.redraw(icons)
  const hasTray = icons.some(({ path }) => TRAY.test(path))
  const keys = [...(project.json(TAURI_CONFIG).tauri ? ['tauri'] : []), 'bundle', 'icon']
  const isNamed = icons.length > 0 && /"icon"\s*:/.test(project.text(TAURI_CONFIG))
  for (const [name, bytes] of filesIn('tauri/'))
    if (TRAY.test(name) ? !hasTray : !isNamed && !stage.has(`src-tauri/icons/${name}`))
      stage.put(`src-tauri/icons/${name}`, bytes)
  explainTray(wiring, 'src-tauri/icons', icons)
  const usual = ['32x32.png', '128x128.png', '128x128@2x.png', 'icon.icns', 'icon.ico'].map((name) => `icons/${name}`)
  if (!isNamed) editJson(wiring, TAURI_CONFIG, (editor) => editor.set(keys, usual))
  await wireNative(wiring)
}
