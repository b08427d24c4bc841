import { brandkit, inRepo, peer, race } from '../measure.mjs'

const logo = inRepo('examples/kite.svg')
race(
  'tauri, ios and android',
  {
    brandkit: (out) => brandkit('generate', logo, '--targets', 'tauri,ios,android', '--out', out),
    'tauri icon': (out) => peer('node_modules/@tauri-apps/cli/tauri.js', 'icon', logo, '--output', out),
  },
  7,
)
