import { existsSync, readdirSync, statSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { loadMark } from '@brandkit/core/internal'
import { BrandkitError } from '@brandkit/core/internal/config'
import type { Dialogue } from '../../io/dialogue.ts'
import { isInside, readIfPresent } from '../../io/files.ts'
import { toolsFor } from '../../kit/engine.ts'
import { readInputs } from '../../kit/sources/inputs.ts'
import { findOwnLogo, unsureOfLogo } from '../apply/own-logo.ts'
import { takeSurvey } from '../apply/survey.ts'
import { mayBeLogo } from '../facts/logos.ts'
import { Project } from '../project.ts'

/** A logo's path in the project and, for one from outside it, the bytes to save there. */
export interface LogoFile {
  path: string
  bytes?: Buffer
}

/** The images in a folder, if `path` is one. */
function imagesIn(root: string, path: string): string[] | undefined {
  if (!statSync(resolve(root, path), { throwIfNoEntry: false })?.isDirectory()) return undefined
  return readdirSync(resolve(root, path))
    .filter(mayBeLogo)
    .sort()
    .map((name) => join(path, name))
}

/** Checks a logo at a path or a URL. */
async function takeLogo(root: string, given: string): Promise<LogoFile> {
  const isUrl = /^https?:\/\//i.test(given)
  const inputs = readInputs(isUrl ? { logo: { letter: true } } : { logo: given }, root)
  const [file = { name: given, bytes: (await (await import('../../io/http.ts')).downloadOk(given)).bytes }] =
    inputs.files.values()
  const { format } = await loadMark(file, toolsFor(inputs))
  if (!isUrl && isInside(root, resolve(root, given)))
    return { path: relative(root, resolve(root, given)).replaceAll('\\', '/') }
  const bytes = Buffer.from(file.bytes)
  for (let count = 1; ; count++) {
    const path = `logo${count > 1 ? `-${count}` : ''}.${format === 'jpeg' ? 'jpg' : format}`
    if (!existsSync(join(root, path)) || readIfPresent(join(root, path))?.equals(bytes)) return { path, bytes }
  }
}

/** A file or a URL as it is, and a folder by a choice among its images. */
export async function readLogo(root: string, given: string, dialogue?: Dialogue): Promise<LogoFile> {
  const images = imagesIn(root, given)
  if (!images) return takeLogo(root, given)
  const index = images.length > 1 ? await dialogue?.choose('Which is the logo?', images) : 0
  const chosen = images[index ?? -1]
  if (chosen) return takeLogo(root, chosen)
  const content = images.length ? `several images: ${images.join(', ')}` : 'no image'
  throw new BrandkitError('usage', `${given} is a folder with ${content}.`, 'Name the file.')
}

/** The project's own logo. Where that is in doubt or there is none, a person is asked. `icon` is what stands in for none. */
export async function findLogo(
  root: string,
  { name, icon }: { name?: string; icon?: string },
  dialogue?: Dialogue,
): Promise<LogoFile | { emoji: string } | undefined> {
  const { logo, candidates } = await findOwnLogo(takeSurvey(new Project(root)), name)
  if (logo) return typeof logo === 'string' ? { path: logo } : logo
  if (!dialogue && candidates.length) throw unsureOfLogo(candidates)
  if (!dialogue) return undefined
  const chosen = candidates.length
    ? candidates[await dialogue.choose('Which is the logo?', [...candidates, 'None of these'])]
    : undefined
  if (chosen) return takeLogo(root, chosen)
  const question = `Logo file, folder or URL (Enter for ${icon ? `the icon "${icon}"` : 'a letter'}):`
  // A terminal puts quotes round a file that is dropped on it.
  return dialogue.ask(question, (answer) =>
    answer ? readLogo(root, answer.replace(/^(["'])(.*)\1$/, '$2'), dialogue) : undefined,
  )
}
