import { join } from 'node:path'
import type { BuiltKit } from '@brandkit/core/internal/config'
import { BrandkitError, type Warning, withNotes, zipFiles } from '@brandkit/core/internal/config'
import { displayPath, readIfPresent, sha256 } from '../io/files.ts'
import { inTurn } from '../io/turn.ts'
import { type Changes, type FileReport, findChanges } from './changes.ts'
import { hasDamagedLock, LOCK_NAME, ownNotes } from './lock.ts'
import type { Inputs } from './sources/inputs.ts'
import { readRecords, workFolder, writeKit } from './write.ts'

export interface SyncOptions {
  /** Say what would be written, and write nothing. Default: false. */
  dryRun?: boolean
  /** Write nothing, and list what is out of date in the report's `stale`. Default: false. */
  check?: boolean
  /** Replace files that are not ours, or were edited. Default: false. */
  force?: boolean
}

function judge(
  { conflicts, kept }: Changes,
  rules: BuiltKit['rules'],
  inputs: Inputs,
  options: SyncOptions,
): Warning[] {
  const { out, root, config } = inputs
  const shown = (path: string) => displayPath(join(out, path), root)
  const ruleFor = (path: string) =>
    options.force || options.check ? 'allow' : (rules.get(path) ?? config.overwrite ?? 'error')
  const under = (rule: string) =>
    conflicts
      .filter(({ path }) => ruleFor(path) === rule)
      .map(({ path, edited }) => `${shown(path)} ${edited ? 'was edited by hand' : 'is not brandkit’s'}`)
  const reasons = under('error')
  if (reasons.length) {
    const damaged = hasDamagedLock(out) ? `${LOCK_NAME} is damaged, so our own files cannot be told. ` : ''
    const hint = `${damaged}Move what you want to keep, or pass --force to replace it.`
    throw new BrandkitError('would-overwrite', `Nothing was written: ${reasons.join('; ')}.`, hint)
  }
  return [
    ...under('warn').map((reason) => ({
      code: 'overwritten',
      message: `${reason}, and is replaced.`,
    })),
    ...kept.map((path) => ({
      code: 'kept-edited',
      message: `${shown(path)} is no longer part of the kit, but was edited, so it stays.`,
    })),
  ]
}

/** The files, with what the user wrote in the last `brand.md` carried over. */
function withOwnNotes(
  files: ReadonlyMap<string, Uint8Array>,
  { out, config }: Inputs,
): ReadonlyMap<string, Uint8Array> {
  const path = config.flat ? 'brand.md' : 'guide/brand.md'
  const [fresh, notes] = [files.get(path), ownNotes(readIfPresent(join(out, path)))]
  return fresh && notes ? new Map(files).set(path, Buffer.from(withNotes(Buffer.from(fresh).toString(), notes))) : files
}

/** Brings a folder into line with a kit, losing nothing that is not ours. */
export async function syncKit(
  { kit, rules }: BuiltKit,
  inputs: Inputs,
  options: SyncOptions,
): Promise<{ files: FileReport[]; warnings: Warning[] }> {
  const { out, fingerprint } = inputs
  const noted = withOwnNotes(kit.files, inputs)
  if (inputs.config.zip && noted !== kit.files)
    kit.files.set('brand.zip', (await zipFiles(new Map([...noted].filter(([path]) => path !== 'brand.zip')))).slice())
  for (const path of inputs.files.keys()) {
    if ([...kit.files.keys()].some((planned) => join(out, planned) === path)) {
      const message = `${displayPath(path, inputs.root)} is a source, and the kit would replace it.`
      throw new BrandkitError('would-overwrite', message, 'Copy it out of the kit, or choose another --out.')
    }
  }
  const compare = () => {
    const changes = findChanges(out, kit.files, readRecords(out))
    return { files: changes.files, warnings: [...kit.warnings, ...judge(changes, rules, inputs, options)] }
  }
  if (options.dryRun || options.check) return compare()
  return inTurn(workFolder(out), () => {
    const result = compare()
    const hashes = new Map([...kit.files].map(([path, bytes]) => [path, sha256(bytes)]))
    writeKit(out, withOwnNotes(kit.files, inputs), result.files, {
      fingerprint,
      files: hashes,
      warnings: kit.warnings,
      logo: kit.logo,
      notes: kit.notes,
    })
    return result
  })
}
