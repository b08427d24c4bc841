import { dirname, join } from 'node:path'
import { isRecord } from '@brandkit/core/internal/config'
import { readJsonObject } from '../../io/files.ts'

export type Deployment = 'development' | 'preview' | 'production'

/** A build is for production unless something says otherwise: `BRANDKIT_ENV`, Vercel, Netlify or Render. */
export function deploymentOf(isDevServer: boolean, env = process.env): Deployment {
  if (env.BRANDKIT_ENV)
    return env.BRANDKIT_ENV === 'development' || env.BRANDKIT_ENV === 'preview' ? env.BRANDKIT_ENV : 'production'
  if (isDevServer) return 'development'
  const onNetlify = env.NETLIFY && (env.CONTEXT === 'deploy-preview' || env.CONTEXT === 'branch-deploy')
  return env.VERCEL_ENV === 'preview' || onNetlify || env.IS_PULL_REQUEST === 'true' ? 'preview' : 'production'
}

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
