import { bundle, chunksFor } from '../../scripts/bundle.ts'

export default bundle({
  entry: { index: 'src/entries/index.ts', 'entries/*': 'src/entries/{browser,config,internal}.ts' },
  outputOptions: chunksFor({
    color: /src\/color\/(\w+|theme\/report)\.ts/,
    // Apart from `config`, or a user's bundler would find the whole engine behind a single colour function.
    load: /src\/targets\/load\.ts/,
    config: /src\/(entries\/config|artwork\/html\/base-url|base\/hash)\.ts/,
    library: /src\/(targets\/single\/design|color\/palettes\/(vary|reply)|artwork\/cards\/(tags|presets))\.ts/,
    engine: /src\/(targets\/kit|targets\/web\/plan)\.ts/,
    cards: /src\/targets\/social\/plan\.ts/,
  }),
  platform: 'browser',
})
