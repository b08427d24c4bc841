import { bundle } from '../../scripts/bundle.ts'

export default bundle({ entry: ['src/index.ts', 'src/astro.ts'] })
