// The kit's text files, whole and readable. After a wanted change, run with -u and read the diff.
import { expect, test } from 'vitest'
import { createKit } from '../packages/node/dist/index.js'
import { logoBytes } from './support/project.ts'

const CONFIG = { name: 'Kite', tagline: 'Deploys that fly', url: 'https://kite.example', logo: 'logo.svg' }
const TEXT = /\.(html|webmanifest|css|json|tsx?|cjs|md|xml)$/
/** These are mostly embedded pictures and fonts, and are judged in a browser. */
const UNREADABLE = ['guide/index.html', 'react/Logo.tsx']

const textsOf = async (config) => {
  const { files } = await createKit({ ...CONFIG, ...config }, { files: { 'logo.svg': logoBytes('plain.svg') } })
  return [...files]
    .filter(([path]) => TEXT.test(path) && !UNREADABLE.includes(path))
    .map(([path, bytes]) => [
      path,
      Buffer.from(bytes)
        .toString()
        .replace(/\?v=\w+/g, '?v=HASH'),
    ])
}

test.each(await textsOf({ targets: ['all'], web: { legacy: true } }))('%s', async (path, text) => {
  await expect(text).toMatchFileSnapshot(`expected/kit/${path}`)
})

test.each([
  ['tailwind3', 'attribute'],
  ['css', 'media'],
])('the theme for %s, dark by %s', async (format, darkMode) => {
  for (const [path, text] of await textsOf({ targets: ['theme'], theme: { format, darkMode } }))
    if (/\.(css|cjs)$/.test(path)) await expect(text).toMatchFileSnapshot(`expected/${format}/${path}`)
})
