import { posix } from 'node:path'
import type { Slot } from '@brandkit/core/internal'
import { isRecord } from '@brandkit/core/internal/config'
import { ObjectEditor } from '../../../edit/object.ts'
import { UnsafeEdit } from '../../../edit/splice.ts'
import { dig } from '../../../io/values.ts'
import { configOf } from '../../facts/settings.ts'
import { addressesIn } from '../../inventory/addresses.ts'
import { valuesOf, withoutComments } from '../../inventory/syntax.ts'
import type { Project } from '../../project.ts'
import type { Wiring } from '../frameworks/framework.ts'

/** What the image under each key is. The first key that names a file counts. */
const KEYS: [key: string, slot: Omit<Slot, 'path'>][] = [
  ['foregroundImage', { role: 'foreground' }],
  ['backgroundImage', { role: 'background' }],
  ['monochromeImage', { role: 'themed' }],
  ['tinted', { role: 'tinted' }],
  ['favicon', { role: 'desktop', side: 48 }],
  ['image', { role: 'splashIcon' }],
  ['dark', { role: 'ios', isDark: true }],
  ['icon|light', { role: 'ios' }],
]

const configsOf = (project: Project) =>
  [configOf(project, 'app.config'), project.first('app.json')].flatMap((path) => path ?? [])

export function expoIcons(project: Project): Slot[] {
  const slots = configsOf(project).flatMap((file) => {
    const text = withoutComments(file, project.text(file))
    return KEYS.flatMap(([key, slot]) =>
      valuesOf(key, text)
        .flatMap((value) => addressesIn(file, text, value))
        .map(({ text: address }): Slot => {
          const own = {
            side: 1024,
            isDark: /dark/i.test(address),
            isFull: !/imageWidth\W+288/.test(text),
            ...slot,
            path: posix.normalize(address),
          }
          return /notif/i.test(address) ? { ...own, role: 'notification', side: 96 } : own
        }),
    )
  })
  // The app's icon comes first, as the best source.
  const isFirst = (slot: Slot, index: number) => slots.findIndex(({ path }) => path === slot.path) === index
  const icon = slots.find(({ role, isDark }) => role === 'ios' && !isDark)
  return slots.filter(isFirst).map((slot) => (slot.path === icon?.path ? icon : slot))
}

/** The settings for the roles that the app has no image for, each with the kit's value for it. */
function missingSettings(present: Slot[], expo: unknown, source: string): [keys: string[], value: unknown][] {
  const lacks = (role: Slot['role']) => !present.some((slot) => slot.role === role)
  const adaptive = (key: string) => ['android', 'adaptiveIcon', key]
  const lists = [
    lacks('ios') && ['icon'],
    // It takes the place of `icon`, which a plugin may be working on.
    !/icon-badge/.test(source) &&
      lacks('tinted') &&
      !present.some(({ role, isDark }) => role === 'ios' && isDark) && ['ios', 'icon'],
    lacks('foreground') && adaptive('foregroundImage'),
    lacks('background') && lacks('foreground') && adaptive('backgroundImage'),
    lacks('themed') && adaptive('monochromeImage'),
    lacks('desktop') && ['web', 'favicon'],
  ]
  return lists.flatMap((keys) => (keys ? [[keys, dig(expo, ...keys)]] : []))
}

export async function wireExpo({ project, stage, art, filesIn }: Wiring): Promise<void> {
  const present = expoIcons(project)
  await art.redraw(present)
  if (project.first('android/app', 'ios/Podfile'))
    stage.ask('Run "npx expo prebuild", so that the native projects get the icons.')
  const icon = present.find(({ role, isDark }) => role === 'ios' && !isDark)?.path ?? 'assets/images/icon.png'
  const folder = posix.dirname(icon)
  const files = filesIn('expo/')
  const fragment = Buffer.from(files.get('app.json') ?? '')
    .toString()
    .replaceAll('./assets/images/icon.png', `./${icon}`)
    .replaceAll('./assets/images/', `./${folder}/`)
  const { expo } = JSON.parse(fragment)
  // A script's settings win over those of app.json, which it may not even read.
  const [file = 'app.json'] = configsOf(project).filter(
    (path, _, all) => all.length < 2 || /icon/.test(project.text(path)) || path === 'app.json',
  )
  const edit = (source: string) => {
    const editor = new ObjectEditor(source, file.endsWith('.json') ? 'json' : undefined)
    const root = /\bexpo["']?\s*:/.test(source) || (file === 'app.json' && !editor.has('name')) ? ['expo'] : []
    const attempt = (change: () => unknown) => {
      try {
        change()
      } catch (error) {
        // A role that cannot be added is not missed where the app has its icon.
        if (!(error instanceof UnsafeEdit) || !present.length) throw error
      }
    }
    for (const [keys, value] of missingSettings(present, expo, source))
      attempt(() => editor.has(...root, ...keys) || editor.set([...root, ...keys], value))
    // A plugin that is not installed would stop the build.
    for (const [name, settings] of expo.plugins.filter(([plugin]: [string]) => project.uses(plugin))) {
      if (
        present.some(({ role }) => role === (name.includes('splash') ? 'splashIcon' : 'notification')) ||
        !file.endsWith('.json')
      )
        continue
      editor.editList([...root, 'plugins'], (items) => {
        const index = items.findIndex((item) => [item].flat()[0] === name)
        const own = [items[index]].flat()[1]
        return { gone: index < 0 ? [] : [index], added: [[name, { ...(isRecord(own) && own), ...settings }]] }
      })
    }
    return editor.source
  }
  const isEdited = stage.edit(file, edit, { message: 'Add these settings to it:', snippet: fragment })
  const named = isEdited ? (stage.read(file)?.toString() ?? '') : fragment
  for (const [name, bytes] of files)
    if (named.includes(`./${folder}/${name}`) && !stage.has(`${folder}/${name}`) && !art.keeps(`${folder}/${name}`))
      stage.put(`${folder}/${name}`, bytes)
}
