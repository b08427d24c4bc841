import { brandkit, inRepo, peer, race } from '../measure.mjs'
import { pagesFile } from '../pages.mjs'

const [few, many] = [pagesFile(200), pagesFile(2000)]
const ours = (pages) => (out) =>
  brandkit('og', inRepo('examples/kite.svg'), '--name', 'Kite', '--url', 'kite.example', '--batch', pages, '--out', out)
race(
  '200 cards',
  {
    brandkit: ours(few),
    '@vercel/og': (out) => peer('vercel-og.mjs', few, out),
    Takumi: (out) => peer('takumi.mjs', few, out),
  },
  3,
)
race('Ten times the cards', { '2,000 cards': ours(many), '200 cards': ours(few) }, 1)
