import { defineConfig } from 'vitest/config'

/** `npm run test:quick`: a part of every area, with no framework's build, in under a minute. */
const QUICK = [
  'packages/{node,raster}/test/*.test.ts',
  'packages/core/test/{markup,placement}.test.ts',
  'tests/{architecture,expected}.test.ts',
  'tests/apply/{habits,init}.test.ts',
  'tests/library/{brand,types}.test.ts',
  'tests/logos/{custom,tones}.test.ts',
  'tests/social/site.test.ts',
  'tests/web/flat.test.ts',
  'tests/workshop/concepts.test.ts',
]

const project = (name: string, include: string[], exclude: string[] = []) => ({
  test: {
    name,
    include,
    exclude: ['**/node_modules/**', ...exclude],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Built packages are loaded by Node itself, as users load them.
    server: { deps: { external: [/\/dist\//] } },
  },
})

export default defineConfig({
  test: {
    globalSetup: 'tests/support/requirements.ts',
    // One more than CI's cores, since many tests wait for a browser or a server.
    maxWorkers: 3,
    projects: [
      project('quick', QUICK),
      project('slow', ['{packages,apps}/*/test/**/*.test.ts', 'tests/**/*.test.ts'], QUICK),
    ],
  },
})
