import { join } from 'node:path'
import { nameInFile, titleOfSlug } from '@brandkit/core/internal/config'
import { readJsonObject } from '../../io/files.ts'

/**
 * A name from the project's `package.json`, else from the logo's file name. Never from the
 * folder, which differs between checkouts and would make the kit differ too.
 */
export function guessName(root: string, logo: string | undefined): string | undefined {
  const { productName, displayName, name } = readJsonObject(join(root, 'package.json')) ?? {}
  const given = [productName, displayName].find((value) => typeof value === 'string' && value.trim())
  if (typeof given === 'string') return given.trim()
  return (typeof name === 'string' && titleOfSlug(name)) || nameInFile(logo)
}
