import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { png, svg } from '../logos.mjs'
import { brandkit, bytesIn, peer, race, runNode, scratch } from '../measure.mjs'

const contenders = (logo) => ({
  brandkit: (out) => brandkit('generate', logo, '--targets', 'web', '--out', out),
  favicons: (out) => peer('favicons.mjs', logo, out),
  '@vite-pwa/assets-generator': (out) => peer('vite-pwa.mjs', logo, out),
})
const results = race('Web set from an SVG, cold', contenders(svg))
race('Web set from a 1024 px PNG, cold', contenders(png))

console.log('\nThe 180, 192, 512 and maskable PNGs')
for (const { name, out } of results) {
  console.log(`  ${name.padEnd(28)}${bytesIn(out, /^(?!.*monochrome).*(apple-touch|192|512).*\.png$/)} bytes`)
}

race('The default kit', {
  brandkit: (out) => brandkit('generate', svg, '--out', out),
  'its web set': contenders(svg).brandkit,
})

const config = join(scratch, 'unchanged.json')
writeFileSync(config, JSON.stringify({ name: 'Kite', logo: svg, out: 'unchanged' }))
runNode(brandkit('generate', '--config', config))
const idle = { 'node -e 0': () => ['-e', '0'] }
race('Nothing changed', { brandkit: () => brandkit('generate', '--config', config), ...idle }, 31)
race('--check', { brandkit: () => brandkit('generate', '--config', config, '--check'), ...idle }, 31)
