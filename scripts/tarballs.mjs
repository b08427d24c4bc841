// Packs tarballs that npm and pnpm can install together, with no registry that knows them.
// Usage: npm run tarballs -- [folder]
import { mkdirSync } from 'node:fs'
import { resolve } from 'node:path'
import { PACKAGES, pack } from './workspace.mjs'

const out = resolve(process.argv[2] ?? 'tarballs')
mkdirSync(out, { recursive: true })

/**
 * pnpm looks for a dependency on the registry even when its tarball is being installed, but takes a peer from the
 * project. Every peer is optional, so that installing all the tarballs brings neither Vite nor Next.js.
 */
function withOwnAsPeers({ dependencies = {}, ...manifest }) {
  const entries = Object.entries(dependencies)
  const own = entries.filter(([name]) => name.startsWith('@brandkit/'))
  const peerDependencies = { ...manifest.peerDependencies, ...Object.fromEntries(own) }
  return {
    ...manifest,
    dependencies: Object.fromEntries(entries.filter((entry) => !own.includes(entry))),
    peerDependencies,
    peerDependenciesMeta: Object.fromEntries(Object.keys(peerDependencies).map((name) => [name, { optional: true }])),
  }
}

for (const { folder, manifest } of PACKAGES) console.log(pack({ folder, manifest: withOwnAsPeers(manifest) }, out))
