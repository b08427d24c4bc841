import { posix } from 'node:path'
import type { Slot } from '@brandkit/core/internal'
import { isRecord } from '@brandkit/core/internal/config'
import { dig } from '../../../io/values.ts'
import type { Project } from '../../project.ts'
import type { Wiring } from '../frameworks/framework.ts'
import { editJson } from './settings.ts'

export const extensionManifest = (project: Project) =>
  ['.', ...project.list('.').filter((name) => !/^(\.|node_modules$|dist$|build$|out$)/.test(name))]
    .map((folder) => posix.join(folder, 'manifest.json'))
    .find((path) => project.json(path).manifest_version)

const entriesOf = (value: unknown) => Object.entries(isRecord(value) ? value : { 32: value })

export function extensionIcons(project: Project): Slot[] {
  const file = extensionManifest(project) ?? 'manifest.json'
  const manifest = project.json(file)
  const lists = [
    manifest.icons,
    ...['action', 'browser_action', 'page_action'].map((key) => dig(manifest, key, 'default_icon')),
  ]
  const entries = lists.flatMap(entriesOf)
  // A file that also serves at a toolbar's size has no room for the store's margin.
  const isForStore = (address: string) => entries.every(([side, other]) => other !== address || side === '128')
  return entries.flatMap(([side, address]): Slot[] => {
    if (typeof address !== 'string') return []
    // A bundler may copy the icons from another folder.
    const places = [posix.dirname(file), 'public', 'static', 'assets'].map((folder) => posix.join(folder, address))
    return [
      {
        path: places.find((path) => project.first(path)) ?? places[0] ?? '',
        role: isForStore(address) ? 'store' : 'desktop',
        side: Number(side),
      },
    ]
  })
}

export async function wireExtension(wiring: Wiring): Promise<void> {
  const { project, stage, art, filesIn } = wiring
  const file = extensionManifest(project) ?? 'manifest.json'
  const present = extensionIcons(project)
  await art.redraw(present)
  const { icons } = project.json(file)
  const own = isRecord(icons) ? icons : {}
  const [known = 'icons/icon.png'] = Object.values(own).map(String)
  const folder = posix.dirname(
    known === present[0]?.path || !Object.keys(own).length
      ? posix.join(posix.dirname(file), known)
      : (present[0]?.path ?? ''),
  )
  const added = [...filesIn('extension/')].filter(
    ([name, bytes]) =>
      name.endsWith('.png') && !(name.replace(/\D/g, '') in own) && stage.put(posix.join(folder, name), bytes),
  )
  if (added.length)
    editJson(wiring, file, (editor) =>
      added.map(([name]) => editor.set(['icons', name.replace(/\D/g, '')], known.replace(/[^/]*$/, name))),
    )
}
