import * as v from 'valibot'
import { isRecord } from '../../base/records.ts'
import { isKitPath } from '../../graphics/asset.ts'
import { listOf, type Schema } from '../fields.ts'

export const TARGET_NAMES = [
  'web',
  'social',
  'theme',
  'logos',
  'ios',
  'android',
  'macos',
  'windows',
  'linux',
  'tauri',
  'electron',
  'expo',
  'extension',
  'splash',
  'react',
  'custom',
  'guide',
] as const
/** The name of a built-in target. */
export type TargetName = (typeof TARGET_NAMES)[number]

/** A target of your own, as `defineTarget` gives it. */
export interface OwnTarget {
  /** Its folder in the kit. */
  name: string
  /** Plans its files. */
  plan(context: never): unknown
}

/** An entry of the config's `targets`. */
export type TargetChoice = TargetName | 'all' | OwnTarget

export const isOwnTarget = (value: unknown): value is OwnTarget =>
  isRecord(value) && typeof value.name === 'string' && typeof value.plan === 'function'

/** The kit's own files, and the word for every target. Compared without case, as macOS and Windows compare names. */
const isTaken = (name: string) =>
  /^(all|brand\.zip|brandkit\.lock\.json)$/i.test(name) || TARGET_NAMES.some((known) => known === name.toLowerCase())

const ownTarget = v.pipe(
  v.custom<OwnTarget>(isOwnTarget, 'Use a target’s name, or defineTarget({ name, plan }).'),
  v.check(
    ({ name }) => /^\w[\w.-]*$/.test(name) && isKitPath(name),
    'A target’s name is its folder: use letters, digits and hyphens.',
  ),
  v.check(({ name }) => !isTaken(name), 'That name is brandkit’s own. Give the target another.'),
)

const hasNoTwins = (targets: TargetChoice[]) => {
  const own = [...new Set(targets.filter(isOwnTarget))]
  return new Set(own.map(({ name }) => name.toLowerCase())).size === own.length
}

export const targetsOption: Schema<TargetChoice[]> = v.pipe(
  listOf(v.union([v.picklist([...TARGET_NAMES, 'all']), ownTarget])),
  v.nonEmpty('Name at least one target.'),
  v.check(hasNoTwins, 'Give each target of your own a different name.'),
)
