import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { BrandkitError, parseConfig } from '@brandkit/core/internal/config'
import { editSettings, type SettingEdit, withEdits } from '../../edit/settings.ts'
import { UnsafeEdit } from '../../edit/splice.ts'
import { openText } from '../../edit/text-file.ts'
import { readIfPresent, writeWhole } from '../../io/files.ts'
import { dig } from '../../io/values.ts'
import { inProject, type SavedConfig, withRelativePaths } from '../../kit/config/load.ts'
import { commitChanges } from '../apply/backups.ts'
import type { Change } from '../apply/types.ts'
import { configChanges, fileChanges } from './config.ts'

/** The changes that write some files, and set some settings in a project's config. Without a config, one is made. */
export function planSettings(
  { config, root, file }: SavedConfig,
  wanted: readonly SettingEdit[],
  files: Record<string, Buffer> = {},
): Change[] {
  const present = withRelativePaths(config, root)
  const plain = (value: unknown): unknown => value && JSON.parse(JSON.stringify(value))
  const edits = wanted.filter(([keys, value]) => !isDeepStrictEqual(plain(dig(present, ...keys)), plain(value)))
  const settings = parseConfig(
    withEdits(
      {},
      edits.filter(([, value]) => value !== undefined),
    ),
  )
  if (!file) return configChanges(root, settings, files)
  const path = inProject(root, file)
  const source = openText(readIfPresent(file) ?? Buffer.alloc(0))
  try {
    const edited = edits.length ? editSettings(path, source.text, edits) : source.text
    return fileChanges(root, { ...files, [path]: source.encode(edited) })
  } catch (error) {
    if (!(error instanceof UnsafeEdit)) throw error
    throw new BrandkitError(
      'would-overwrite',
      `Nothing was written: ${path} cannot be edited, as ${error.message}.`,
      `Make it a plain object, or set these in it by hand: ${JSON.stringify(settings)}`,
    )
  }
}

/** Only a file that is replaced needs a way back. */
export function saveChanges(root: string, changes: readonly Change[]): void {
  if (changes.some(({ before }) => before)) commitChanges(root, changes)
  else for (const { path, after = '' } of changes) writeWhole(join(root, path), after)
}
