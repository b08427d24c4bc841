import { bundle, chunksFor } from '../../scripts/bundle.ts'

export default bundle({
  entry: ['src/bin.ts'],
  outputOptions: chunksFor({ program: /src\/(program|commands\/generate)\.ts/ }),
  dts: false,
})
