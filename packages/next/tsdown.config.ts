import { bundle } from '../../scripts/bundle.ts'

export default bundle({ entry: ['src/index.ts', 'src/metadata.ts', 'src/head.ts', 'src/og.ts'] })
