import { bundle } from '../../scripts/bundle.ts'

export default bundle({
  entry: ['src/index.ts', 'src/entries/*.ts'],
  platform: 'browser',
})
