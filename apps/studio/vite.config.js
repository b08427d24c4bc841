import { cpSync } from 'node:fs'
import { licences } from '../../scripts/bundle.ts'

/** With its data beside it, the build is a static site. */
const data = {
  name: 'data',
  closeBundle: () => cpSync('node_modules/@brandkit/fonts/dist', 'dist/data', { recursive: true }),
}

export default {
  base: './',
  logLevel: 'error',
  plugins: [licences, data],
  build: { target: 'es2023', chunkSizeWarningLimit: 2000 },
}
