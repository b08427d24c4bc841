import { BrandkitError } from '../base/problems.ts'
import type { Config } from '../config/types.ts'

/** Where a file that is planned under its target's folder ends up in the kit. */
export const kitPathOf = (path: string, { flat }: Pick<Config, 'flat'>): string =>
  flat ? path.slice(path.indexOf('/') + 1) : path

const isSame = (a: Uint8Array, b: Uint8Array) => a.length === b.length && a.every((byte, index) => byte === b[index])

/** A kit without its targets' folders. The heads are joined, and a file that two targets make alike is kept once. */
export function flatten(files: ReadonlyMap<string, Uint8Array>): Map<string, Uint8Array> {
  const flat = new Map<string, Uint8Array>()
  const owners = new Map<string, string>()
  for (const [planned, bytes] of files) {
    const [path, [target = '']] = [kitPathOf(planned, { flat: true }), planned.split('/')]
    // Compared without case, as macOS and Windows compare names.
    const key = `${path.toLowerCase()}/`
    const rival = [...owners].find(([other]) => other.startsWith(key) || key.startsWith(other))?.[1]
    const present = flat.get(path)
    if (path === 'head.html' && present) flat.set(path, Uint8Array.from([...present, ...bytes]))
    else if (/^(brandkit\.lock\.json|brand\.zip)\//.test(key) || (rival && !(present && isSame(present, bytes))))
      throw new BrandkitError(
        'invalid-config',
        `In a flat kit, ${rival ?? 'the kit itself'} and ${target} both need the path ${path}.`,
        'Make them in two runs, each with an --out of its own, or leave out --flat.',
      )
    else flat.set(path, bytes)
    owners.set(key, target)
  }
  return flat
}
