import { posix } from 'node:path'
import type { Slot } from '@brandkit/core/internal'
import { setAttribute } from '../../../edit/xml.ts'
import { readName } from '../../inventory/names.ts'
import type { Project } from '../../project.ts'
import type { Wiring } from '../frameworks/framework.ts'
import { editJson } from './settings.ts'

export const androidMain = (project: Project) =>
  project.first('{android/,src-tauri/gen/android/,}app/src/main/AndroidManifest.xml')

const catalogsIn = (project: Project) => project.find(/\/AppIcon\.appiconset\/Contents\.json$/).map(posix.dirname)

/** The flavour whose icon set a file is in: `src/dev/res/` for Android, `AppIcon-dev.appiconset` for Xcode. */
const flavourOf = (path: string) =>
  path.match(/(?:^|\/)src\/(?!main\/)(\w+)\/res\//)?.[1] ??
  path
    .match(/\/(?:AppIcon[-_ ]?([^/]+)|([^/]+?)[-_ ]?AppIcon)\.appiconset\//)
    ?.slice(1)
    .find(Boolean)

/** The builds that sit beside the released app on a tester's phone, and so must look unlike it. */
const FOR_TESTERS =
  /^(dev(elop(ment)?)?|debug|stag(e|ing)|stg|qa|uat|test|alpha|beta|nightly|canary|preview|internal)$/i

export function nativeIcons(project: Project): Slot[] {
  const own = project.text(androidMain(project)).match(/android:icon="@\w+\/(\w+)/)?.[1] ?? 'ic_launcher'
  const files = project.find(
    new RegExp(
      `/res/(mipmap|drawable)[^/]*/(ic_launcher|${own})[^/]*\\.(png|webp)$|AppIcon[^/]*\\.appiconset/[^/]+\\.(png|jpe?g)$`,
    ),
  )
  return files.map((path) => {
    const flavour = flavourOf(path) ?? ''
    const badge = FOR_TESTERS.test(flavour)
      ? flavour
          .replace(/^dev.*/i, 'dev')
          .slice(0, 8)
          .toUpperCase()
      : undefined
    return { path, ...readName(path), isDark: /dark/i.test(posix.basename(path)), badge }
  })
}

function wireAndroid(wiring: Wiring, manifest = androidMain(wiring.project)): void {
  if (!manifest) return
  const { project, stage } = wiring
  const res = `${posix.dirname(manifest)}/res`
  const settings = project.find(/\.(xml|kt|java)$/).filter((path) => path.startsWith(posix.dirname(manifest)))
  const isWanted = (name: string) =>
    project.find(new RegExp(`/${name}\\.`)).length > 0 ||
    settings.some((path) => project.peek(path, 200_000).includes(name))
  const wanted = new Set(['ic_notification', 'ic_splash'].filter(isWanted))
  for (const [path, bytes] of wiring.filesIn('android/res/')) {
    const { dir, name, base } = posix.parse(path)
    if (!name.startsWith('ic_launcher') && !wanted.has(name)) continue
    // The same resource in another format fails the build with "Duplicate resources".
    for (const twin of project.list(`${res}/${dir}`))
      if (twin !== base && twin.split('.')[0] === name) stage.put(`${res}/${dir}/${twin}`, undefined)
    // A file's licence stays at its top.
    const notice = project.text(`${res}/${path}`).match(/^<\?xml[^>]*>\s*(<!--.*?-->\s*)/s)?.[1]
    stage.put(
      `${res}/${path}`,
      notice
        ? Buffer.from(bytes)
            .toString()
            .replace('\n', () => `\n${notice}`)
        : bytes,
    )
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
export function replaceSet(wiring: Wiring, from: string, folder: string): void {
  for (const name of wiring.project.list(folder).filter((file) => /\.(png|jpe?g)$/i.test(file)))
    wiring.stage.put(`${folder}/${name}`, undefined)
  // Xcode writes a space before each colon, and would put it back.
  const isSpaced = wiring.project.text(`${folder}/Contents.json`).includes('" : ')
  for (const [name, bytes] of wiring.filesIn(from))
    wiring.stage.put(
      `${folder}/${name}`,
      isSpaced && name.endsWith('.json') ? Buffer.from(bytes).toString().replaceAll('": ', '" : ') : bytes,
    )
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

export async function wireNative(wiring: Wiring): Promise<void> {
  wireAndroid(wiring)
  wireApple(wiring)
  await wiring.art.redraw(nativeIcons(wiring.project).filter(({ path }) => flavourOf(path)))
}
