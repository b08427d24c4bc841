import { posix } from 'node:path'
import { BrandkitError } from '@brandkit/core/internal/config'
import type { Project } from '../../project.ts'
import type { SitePlace, WebFramework, Wire } from './framework.ts'
import { hasHead, layouts, wireTemplate } from './heads.ts'

function inProject(path: string, { name }: WebFramework): string {
  const plain = posix.normalize(path.replaceAll('\\', '/'))
  if (!/^(\/|\.\.(\/|$)|[a-z]:)/i.test(plain)) return plain
  throw new BrandkitError(
    'invalid-framework',
    `${name}: ${path} is not inside the project.`,
    'Give a path from the project’s folder.',
  )
}

/** The templates that a framework names by their paths. */
function namedHeads(framework: WebFramework, project: Project): string[] {
  const { head } = framework
  if (head instanceof RegExp) return []
  const named = typeof head === 'function' ? head(project) : head
  return [named ?? []].flat().map((path) => inProject(path, framework))
}

/** Where a site keeps its files: as its framework's `publicDir` and `head` say, and as its `place` adds. */
export function placeOf(framework: WebFramework, project: Project): SitePlace {
  const { publicDir = '.', head } = framework
  const folder = inProject(typeof publicDir === 'function' ? publicDir(project) : publicDir, framework)
  return {
    publicDir: posix.join(folder, '/').replace(/^\.\/$/, ''),
    heads:
      head instanceof RegExp
        ? project.find(head).filter((path) => hasHead(project.text(path)))
        : namedHeads(framework, project),
    ...framework.place?.(project),
  }
}

/** Adds tags in the framework's own way, or else to the templates that its `head` names. */
export const wireHead: Wire = (wiring, tags, base) => {
  const { framework, project } = wiring
  if (framework.wire) return framework.wire(wiring, tags, base)
  if (framework.head instanceof RegExp) return layouts(framework.head)(wiring, tags, base)
  const named = namedHeads(framework, project)
  for (const file of named.length ? named : [undefined]) {
    // Pug, Haml and their like spell tags in other ways, and a template that extends another has no head.
    const isHtml = /<(head|meta|link|title)[\s>]/i.test(project.text(file))
    const where = file && !isHtml ? `the head. ${file} has none in HTML` : undefined
    wireTemplate(wiring, isHtml ? file : undefined, tags, { url: (path) => base + path, where })
  }
}
