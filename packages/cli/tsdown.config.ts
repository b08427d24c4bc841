import { bundle, chunksFor } from '../../scripts/bundle.ts'

export default bundle({
  entry: ['src/bin.ts'],
  // An entry may then be its own chunk, and not a further file that leads to it.
  inputOptions: { preserveEntrySignatures: 'allow-extension' },
  outputOptions: chunksFor({ program: /src\/(bin|program)\.ts|rolldown\/runtime/ }),
  dts: false,
})
