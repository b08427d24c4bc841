import { bundle, chunksFor } from '../../scripts/bundle.ts'

export default bundle({
  entry: ['src/index.ts', 'src/entries/*.ts'],
  outputOptions: chunksFor({
    color: /src\/color\/(color|contrast)\.ts/,
    config: /src\/(config\/|limits|util\/decode-text|targets\/(asset|head-tags|theme\/module))/,
    kit: /src\/(formats\/\w+|formats\/read-back|data|targets\/(plan|web\/plan))\.ts/,
  }),
  platform: 'browser',
})
