import { readdirSync, readFileSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import type { Rolldown, UserConfig } from 'tsdown'

/** A package's folder, and those of all that it depends on. pnpm links a package's dependencies beside it. */
function withDependencies(folder: string): string[] {
  const { name, dependencies = {} } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const beside = folder.slice(0, -name.length)
  return [folder, ...Object.keys(dependencies).flatMap((other) => withDependencies(realpathSync(beside + other)))]
}

/** Its published build has its libraries inside it, where the bundler cannot see them. */
const PREBUNDLED = /\/svgo$/

/** Bundled libraries ask that their licence travels with their code. */
export const licences: Rolldown.Plugin = {
  name: 'licences',
  generateBundle(_options, bundle) {
    const modules = Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []))
    const folders = modules.flatMap(
      (id) => id.replaceAll('\\', '/').match(/^.*\/node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
    )
    const all = [...new Set(folders)].flatMap((folder) => (PREBUNDLED.test(folder) ? withDependencies(folder) : folder))
    const notices = [...new Set(all)].sort().map((folder) => {
      const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
      const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
      return `# ${name}\n\n${file ? readFileSync(join(folder, file), 'utf8') : license}`
    })
    if (notices.length)
      this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES.txt', source: [...new Set(notices)].join('\n\n') })
  },
}

/**
 * Output options that put each listed source file in one chunk with all that it imports.
 * Node spends about 2 ms on every file, however small.
 */
export function chunksFor(groups: Record<string, RegExp>): UserConfig['outputOptions'] {
  const inOrder = Object.entries(groups).map(([name, pattern], index, all) => ({
    name,
    priority: all.length - index,
    test: (id: string) => !id.endsWith('.d.ts') && pattern.test(id.replaceAll('\\', '/')),
  }))
  // The doc comments are in the type files. In the code, every start would have to read past them.
  return { codeSplitting: { groups: inOrder }, comments: { jsdoc: false } }
}

/**
 * The build of one package. Libraries in `devDependencies` are bundled in, since Node takes
 * far longer to load their many small files than to run them; those in `dependencies` are not.
 */
export function bundle(config: UserConfig): UserConfig {
  return {
    format: 'esm',
    platform: 'node',
    target: 'node20',
    fixedExtension: false,
    dts: true,
    deps: { onlyBundle: false },
    plugins: [licences],
    ...config,
  }
}
