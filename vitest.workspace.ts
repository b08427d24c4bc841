import { defineConfig } from 'vitest/config'

const project = (name: string, folder: string) => ({
  test: { name, include: [`${folder}/**/*.test.ts`], testTimeout: 60_000, hookTimeout: 120_000 },
})

export default defineConfig({
  test: {
    projects: [
      ...['core', 'raster', 'node', 'cli'].map((name) => project(name, `packages/${name}/test`)),
      project('product', 'tests'),
    ],
  },
})
