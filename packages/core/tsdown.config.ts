import { bundle } from '../../scripts/bundle.ts'

export default bundle({
  entry: ['src/index.ts', 'src/internal.ts', 'src/internal-config.ts'],
  platform: 'browser',
})
