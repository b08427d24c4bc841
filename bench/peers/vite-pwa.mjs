// @vite-pwa/assets-generator with its default preset, which makes no favicon.svg, manifest or monochrome icon.
import { readFileSync } from 'node:fs'
import { generateAssets } from '@vite-pwa/assets-generator/api/generate-assets'
import { instructions } from '@vite-pwa/assets-generator/api/instructions'

const [logo, out] = process.argv.slice(2)
const plan = await instructions({
  imageResolver: () => readFileSync(logo),
  imageName: logo,
  preset: 'minimal-2023',
  htmlLinks: { xhtml: false, includeId: false },
  basePath: '/',
  resolveSvgName: (name) => name,
})
await generateAssets(plan, true, out)
