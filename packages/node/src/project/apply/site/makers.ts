import { posix } from 'node:path'
import { configOf } from '../../facts/settings.ts'
import { pathIn } from '../../inventory/addresses.ts'
import { isIcon, type Reference } from '../../inventory/inventory.ts'
import type { Project } from '../../project.ts'

/** Plugins that write the manifest in each build. */
const MAKERS = [
  'vite-plugin-pwa',
  '@vite-pwa/astro',
  '@vite-pwa/nuxt',
  '@vite-pwa/sveltekit',
  'gatsby-plugin-manifest',
  '@vue/cli-plugin-pwa',
  'astro-webmanifest',
]

export const makesManifest = (project: Project): boolean => project.uses(...MAKERS)

const astroSettingsOf = (project: Project) =>
  project.uses('astro-webmanifest') ? project.text(configOf(project, 'astro.config')) : ''

/** The file that a plugin makes an address's icon from. astro-webmanifest makes two favicons, and all the icons that its settings list. */
export function pluginSourceOf(project: Project, reference: Reference): string | undefined {
  const [name, settings] = [posix.basename(pathIn(reference)), astroSettingsOf(project)]
  const isMade = isIcon(reference) && (/^favicon(-32x32\.png|\.svg)$/.test(name) || settings.includes(name))
  return isMade ? settings.match(/\bicon\s*:\s*["'](?:\.\/)?([^"']+\.\w+)["']/)?.[1] : undefined
}

/** Whether a plugin writes the file of an address in each build, over any of ours. */
export function isMadeByPlugin(project: Project, reference: Reference): boolean {
  if (reference.role !== 'manifest') return pluginSourceOf(project, reference) !== undefined
  return posix.basename(pathIn(reference)) === 'manifest.webmanifest' && makesManifest(project)
}
