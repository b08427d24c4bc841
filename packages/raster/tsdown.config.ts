import { bundle, chunksFor } from '../../scripts/bundle.ts'

export default bundle({
  entry: ['src/index.ts'],
  outputOptions: chunksFor({ raster: /src\/(ico|lossy|decode|draw)\.ts/ }),
  // Leaves out png-to-ico's PNG reader: we hand it pixels.
  treeshake: { moduleSideEffects: false },
})
