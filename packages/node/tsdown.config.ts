import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { bundle, chunksFor } from '../../scripts/bundle.ts'

/** Changes with the code that makes a kit, so that a kit from other code is never taken as fresh. */
function engineId(): string {
  const hash = createHash('sha256')
  for (const folder of ['../core/src', '../raster/src', 'src']) {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => name.replaceAll('\\', '/'))
    for (const name of names.filter((file) => file.endsWith('.ts')).sort())
      hash.update(readFileSync(join(folder, name)))
  }
  return hash.digest('hex').slice(0, 16)
}

export default bundle({
  entry: {
    index: 'src/entries/index.ts',
    // Beside the chunks, one of which starts it by a relative URL.
    'card-worker': 'src/entries/card-worker.ts',
    'entries/*': 'src/entries/{adapter,internal,pipeline}.ts',
  },
  outputOptions: chunksFor({
    pipeline: /src\/entries\/pipeline\.ts/,
    engine: /src\/kit\/engine\.ts/,
  }),
  define: { ENGINE_ID: JSON.stringify(engineId()) },
})
