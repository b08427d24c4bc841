import { defineConfig } from 'vitest/config'

const project = (name: string, pattern: string) => ({
  test: {
    name,
    include: [pattern],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Built packages are loaded by Node itself, as users load them.
    server: { deps: { external: [/\/dist\//] } },
  },
})

export default defineConfig({
  test: {
    globalSetup: 'tests/support/requirements.ts',
    maxWorkers: 2,
    projects: [project('packages', '{packages,apps}/*/test/**/*.test.ts'), project('product', 'tests/**/*.test.ts')],
  },
})
