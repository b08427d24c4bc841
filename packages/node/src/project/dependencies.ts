import { dirname, join } from 'node:path'
import { isRecord } from '@brandkit/core/internal/config'
import { readJsonObject } from '../io/files.ts'

/** A package's dependencies of every kind, with their ranges. */
export function dependenciesOf(root: string): Record<string, unknown> {
  const { dependencies, devDependencies } = readJsonObject(join(root, 'package.json')) ?? {}
  return { ...(isRecord(devDependencies) && devDependencies), ...(isRecord(dependencies) && dependencies) }
}

function installedVersion(folder: string, name: string): unknown {
  const version = readJsonObject(join(folder, 'node_modules', name, 'package.json'))?.version
  return version ?? (dirname(folder) === folder ? undefined : installedVersion(dirname(folder), name))
}

/** The kind of theme that a project's Tailwind, if it has one, can read. */
export function tailwindFormat(root: string): 'tailwind4' | 'tailwind3' | 'css' {
  const dependencies = dependenciesOf(root)
  if (Object.keys(dependencies).some((name) => /^@tailwindcss\/(vite|postcss|cli)$/.test(name))) return 'tailwind4'
  if (!dependencies.tailwindcss) return 'css'
  const major =
    String(dependencies.tailwindcss).match(/^\W*(\d+)/)?.[1] ??
    String(installedVersion(root, 'tailwindcss')).split('.')[0]
  return Number(major) < 4 ? 'tailwind3' : 'tailwind4'
}
