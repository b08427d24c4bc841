import type { Audit, AuditOptions } from './types.ts'

/**
 * Checks the icons, manifest, card and theme of a built site's folder, a kit, or the page at a URL.
 *
 * @example
 * const { findings } = await audit('dist')
 * const errors = findings.filter(({ severity }) => severity === 'error')
 */
export async function audit(folderOrUrl: string, options: AuditOptions = {}): Promise<Audit> {
  return (await import('./audit.ts')).auditSite(folderOrUrl, options)
}
