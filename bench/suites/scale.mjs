import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { brandkit, inRepo, race, scratch } from '../measure.mjs'

function logoOf(count) {
  const petals = Array.from(
    { length: count },
    (_, index) =>
      `<path d="M0 -20q6 -12 0 -28q-6 16 0 28z" transform="rotate(${index * 137.5}) scale(${0.4 + (index % 7) / 10})" fill="hsl(${(index % 3) * 20} 80% 50%)"/>`,
  )
  const file = join(scratch, `paths-${count}.svg`)
  writeFileSync(file, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-50 -50 100 100">${petals.join('')}</svg>`)
  return file
}

const all = (logo) => (out) => brandkit('generate', logo, '--name', 'Kite', '--targets', 'all', '--out', out)
race(
  '--targets all',
  {
    '2,000 paths': all(logoOf(2000)),
    '200 paths': all(logoOf(200)),
    'examples/kite.svg': all(inRepo('examples/kite.svg')),
  },
  1,
)
