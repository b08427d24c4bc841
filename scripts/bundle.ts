import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Rolldown, UserConfig } from 'tsdown'

/** Bundled libraries ask that their licence travels with their code. */
export const licences: Rolldown.Plugin = {
  name: 'licences',
  generateBundle(_options, bundle) {
    const modules = Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []))
    const folders = modules.flatMap(
      (id) => id.replaceAll('\\', '/').match(/^.*\/node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
    )
    const notices = [...new Set(folders)].sort().map((folder) => {
      const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
      const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
      return `# ${name}\n\n${file ? readFileSync(join(folder, file), 'utf8') : license}`
    })
    if (notices.length)
      this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES.txt', source: notices.join('\n\n') })
  },
}

/** Importing a built-in module loads everything that it can lazily give, such as all of Web Crypto. Asking for it does not. */
const quickBuiltins: Rolldown.Plugin = {
  name: 'quick-builtins',
  renderChunk(code, { fileName }) {
    if (!fileName.endsWith('.js')) return null
    return code.replace(/^import \{([^}]+)\} from "(node:[\w/]+)";$/gm, (_line, names: string, module: string) => {
      return `const {${names.replaceAll(' as ', ': ')}} = process.getBuiltinModule("${module}");`
    })
  },
}

/** V8 decodes and scans a file that is all ASCII far sooner. The escape means the same in strings, templates and patterns. */
const asciiOnly: Rolldown.Plugin = {
  name: 'ascii-only',
  generateBundle(_options, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type !== 'chunk' || !file.fileName.endsWith('.js')) continue
      file.code = file.code.replace(
        /[\x80-\uffff]/g,
        (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
      )
    }
  },
}

/** commander loads `child_process`, and with it all of `net` and `dgram`, for a feature that we do not use. */
const lateChildProcess: Rolldown.Plugin = {
  name: 'late-child-process',
  transform(code, id) {
    if (!/[\\/]commander[\\/]lib[\\/]command\.js$/.test(id)) return null
    const late = "new Proxy({}, { get: (_, name) => process.getBuiltinModule('node:child_process')[name] })"
    return code.replace("require('node:child_process')", late)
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
  return { codeSplitting: { groups: inOrder } }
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
    // Less text to parse at every start. Functions keep their names, for stack traces.
    minify: { compress: true, mangle: { keepNames: true } },
    deps: { onlyBundle: false },
    plugins: [licences, lateChildProcess, quickBuiltins, asciiOnly],
    ...config,
  }
}
