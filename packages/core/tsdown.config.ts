import { bundle, chunksFor } from '../../scripts/bundle.ts'

export default bundle({
  entry: { index: 'src/entries/index.ts', 'entries/*': 'src/entries/{browser,config,internal}.ts' },
  // An entry may then be its own chunk, and not a further file that leads to it.
  inputOptions: { preserveEntrySignatures: 'allow-extension' },
  outputOptions: chunksFor({
    color: /src\/color\/(\w+|theme\/report)\.ts/,
    config: /src\/(entries\/config|artwork\/html\/base-url|base\/hash)\.ts/,
    library: /src\/entries\/index\.ts/,
    internal: /src\/(entries\/internal|targets\/web\/plan)\.ts/,
  }),
  platform: 'browser',
})
