import { png, svg } from '../logos.mjs'
import { brandkit, inRepo, peer, race } from '../measure.mjs'

const contenders = (logo) => ({
  brandkit: (out) => brandkit('generate', logo, '--targets', 'tauri,ios,android', '--out', out),
  'tauri icon': (out) => peer('node_modules/@tauri-apps/cli/tauri.js', 'icon', logo, '--output', out),
})
race('tauri, ios and android from an SVG', contenders(svg))
race('tauri, ios and android from an SVG tile', contenders(inRepo('tests/fixtures/logos/tile.svg')))
race('tauri, ios and android from a 1024 px PNG', contenders(png), 5)
