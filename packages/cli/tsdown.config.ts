import { bundle, chunksFor } from '../../scripts/bundle.ts'

export default bundle({
  entry: ['src/bin.ts'],
  outputOptions: chunksFor({ program: /src\/(bin|program)\.ts|rolldown\/runtime/ }),
  dts: false,
})
