// Publishes every package, each after those that it needs. A run that was cut off can be run again.
// Usage: npm run release -- [--dry-run] [--registry <url>] [--tag <name>] [--otp <code>]
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { npm, PACKAGES, pack, ROOT } from './workspace.mjs'

const text = { type: 'string' }
const { values } = parseArgs({ options: { registry: text, tag: text, otp: text, 'dry-run': { type: 'boolean' } } })
const flags = Object.entries(values).map(([name, value]) => `--${name}=${value}`)

function refuse(reason) {
  console.error(`The release stopped: ${reason}`)
  process.exit(1)
}

function isPublished({ name, version }) {
  const registry = flags.filter((flag) => flag.startsWith('--registry'))
  try {
    return (
      npm(['view', `${name}@${version}`, 'version', '--loglevel=error', ...registry], { stdio: 'pipe' }).trim() ===
      version
    )
  } catch (error) {
    if (/\bE404\b/.test(error.stderr)) return false
    return refuse(`the registry could not be asked for ${name}.\n${error.stderr.split('\n')[0]}`)
  }
}

function publish(each, out) {
  try {
    npm(['publish', pack(each, out), '--access=public', '--loglevel=warn', ...flags], { stdio: 'inherit' })
    console.log(`${values['dry-run'] ? 'Would publish' : 'Published'} ${each.manifest.name}@${each.manifest.version}.`)
  } catch {
    refuse(`${each.manifest.name} was not published. Mend what npm says above, and run this again.`)
  }
}

const versions = new Set(
  PACKAGES.flatMap(({ manifest: { version, dependencies = {} } }) => [
    version,
    ...Object.entries(dependencies).flatMap(([name, wanted]) => (name.startsWith('@brandkit/') ? wanted : [])),
  ]),
)
if (versions.size > 1) refuse(`the packages name several versions: ${[...versions].join(', ')}. Give them all one.`)
if (!values['dry-run'] && execFileSync('git', ['status', '--porcelain'], { cwd: ROOT }).length)
  refuse('there are uncommitted changes. Commit them first.')

const out = mkdtempSync(join(tmpdir(), 'brandkit-release-'))
process.on('exit', () => rmSync(out, { recursive: true }))
for (const each of PACKAGES) {
  if (isPublished(each.manifest)) console.log(`${each.manifest.name} is there already.`)
  else publish(each, out)
}
