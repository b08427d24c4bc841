import { bundle, chunksFor } from '../../scripts/bundle.ts'

export default bundle({
  entry: ['src/index.ts', 'src/entries/*.ts'],
  // An entry may then be its own chunk, and not a further file that leads to it.
  inputOptions: { preserveEntrySignatures: 'allow-extension' },
  outputOptions: chunksFor({
    color: /src\/(color\/\w+|theme\/report)\.ts/,
    config: /src\/(entries\/config|targets\/web\/base|util\/hash)\.ts/,
    kit: /src\/(entries\/kit|svg\/gradient|targets\/web\/plan)\.ts/,
    lettering: /src\/lockups\/lockups\.ts/,
    apps: /src\/targets\/apps\/(android|apple|desktop)\.ts/,
  }),
  platform: 'browser',
})
