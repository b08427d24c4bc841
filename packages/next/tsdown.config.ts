import { bundle } from '../../scripts/bundle.ts'

export default bundle({
  // The comments that tell bundlers to leave an import alone must stay.
  minify: false,
  entry: ['src/index.ts', 'src/metadata.ts', 'src/head.ts', 'src/og.ts'],
})
