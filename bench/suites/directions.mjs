import { brandkit, race } from '../measure.mjs'

const round = (out) => brandkit('logo', '--name', 'Sprig', '--tagline', 'Herb gardens for small kitchens', '--cwd', out)
race('A round of six directions, with its sheet', { brandkit: round, 'node -e 0': () => ['-e', '0'] }, 7)
