import { bundle, chunksFor } from '../../scripts/bundle.ts'

export default bundle({
  entry: ['src/index.ts', 'src/entries/*.ts'],
  outputOptions: chunksFor({
    color: /src\/(color\/\w+|theme\/report)\.ts/,
    config:
      /src\/(config\/|limits|formats\/zip|util\/decode-text|targets\/(asset|head-tags|guide\/notes|theme\/module|web\/base))/,
    kit: /src\/(formats\/[\w-]+|data|text\/unpack|svg\/gradient|targets\/(plan|web\/plan))\.ts/,
    lettering: /src\/lockups\/lockups\.ts/,
    apps: /src\/targets\/apps\/(android|apple|desktop)\.ts/,
  }),
  platform: 'browser',
})
