export interface FontRoles {
  /** For text. */
  sans: string
  /** For the wordmark and headings. */
  heading: string
  mono: string
}

export const DEFAULT_FONTS: FontRoles = { sans: 'Inter', heading: 'Inter', mono: 'JetBrains Mono' }

/** A family with its fallbacks. Fontsource names a variable font "<family> Variable". */
export function fontStack(family: string, role: keyof FontRoles): string[] {
  return [
    family,
    `${family} Variable`,
    ...(role === 'mono' ? ['ui-monospace', 'monospace'] : ['system-ui', 'sans-serif']),
  ]
}
