import { bundle, chunksFor } from '../../scripts/bundle.ts'

export default bundle({
  entry: ['src/index.ts'],
  outputOptions: chunksFor({ raster: /src\/(assets|decode)\.ts/ }),
  // Leaves out png-to-ico's PNG reader: we hand it pixels.
  treeshake: { moduleSideEffects: false },
})
