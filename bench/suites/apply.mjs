import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { brandkit, inRepo, race, scratch } from '../measure.mjs'

const COMPONENT = `import { Icon } from '../icon'\n${'export const Row = () => <li className="bg-primary p-2"><Icon /> Row</li>\n'.repeat(28)}`

/** A Vite app with a starter's theme. Half of its other files are components of 2 kB. */
function projectOf(count) {
  const root = join(scratch, `app-${count}`)
  const write = (path, text) => {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }
  write('package.json', '{ "name": "kite", "devDependencies": { "vite": "8", "tailwindcss": "4" } }')
  write('.gitignore', 'node_modules\ndist\n*.log\n.env*\n')
  write('index.html', '<!doctype html>\n<html>\n<head>\n<title>Kite</title>\n</head>\n</html>\n')
  write('src/index.css', ':root { --primary: #171717; --primary-foreground: #fff; --card-foreground: #000 }')
  for (let index = 0; index < count; index++) {
    const extension = ['tsx', 'md', 'tsx', 'svg'][index % 4]
    write(`src/area-${index % 25}/part-${index % 1000}/file-${index}.${extension}`, COMPONENT)
  }
  return root
}

const [large, empty] = [projectOf(20_000), projectOf(0)]
const plan = (root) => () =>
  brandkit('apply', inRepo('examples/kite.svg'), '--url', 'https://kite.test', '--dry-run', '--cwd', root)
const READ_ALL = `const fs = require('fs')
for (const entry of fs.readdirSync(process.argv[1], { recursive: true, withFileTypes: true }))
  if (entry.isFile()) fs.readFileSync(entry.parentPath + '/' + entry.name)`
race(
  'apply --dry-run',
  { '20,000 files': plan(large), '4 files': plan(empty), 'Node reading the 20,000': () => ['-e', READ_ALL, large] },
  5,
)
