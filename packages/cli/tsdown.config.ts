import { bundle } from '../../scripts/bundle.ts'

export default bundle({ entry: ['src/bin.ts'], dts: false })
