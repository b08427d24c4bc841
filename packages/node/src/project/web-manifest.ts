import { isRecord } from '@brandkit/core/internal/config'

export const MANIFEST_NAMES = ['manifest.webmanifest', 'site.webmanifest', 'manifest.json']

/** Whether a JSON object is a web app's manifest, and not an extension's or a bundler's. */
export const isWebManifest = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) &&
  !('manifest_version' in value) &&
  ['name', 'short_name', 'icons', 'start_url', 'display'].some((key) => key in value)

/** A project's manifest with our icons. All its other fields stay, and ours fill the gaps. */
export const mergeManifest = (
  theirs: Record<string, unknown>,
  ours: Record<string, unknown>,
): Record<string, unknown> => ({
  ...theirs,
  ...Object.fromEntries(Object.entries(ours).filter(([key]) => key === 'icons' || !(key in theirs))),
})
