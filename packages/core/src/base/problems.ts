/** Something that did not stop the run, but that the user should know. */
export interface Warning {
  /** Stable, kebab-case. */
  code: string
  /** What happened, and what to do about it. */
  message: string
}

export type Warn = (code: string, message: string) => void

/** Bad input or usage. `message` says what and where; `hint` gives the fix. */
export class BrandkitError extends Error {
  override name = 'BrandkitError'
  /** Stable, in kebab-case. */
  readonly code: string
  /** How to mend it. */
  readonly hint: string

  constructor(code: string, message: string, hint: string, cause?: unknown) {
    super(message, cause === undefined ? undefined : { cause })
    this.code = code
    this.hint = hint
  }
}

/** Gathers warnings, each once. */
export function collectWarnings(): { warnings: Warning[]; warn: Warn } {
  const warnings: Warning[] = []
  const warn: Warn = (code, message) => {
    if (!warnings.some((known) => known.message === message)) warnings.push({ code, message })
  }
  return { warnings, warn }
}

/** Runs `work`, putting `place` (a file's name, say) before the message of any refusal. */
export async function within<T>(place: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work()
  } catch (error) {
    if (error instanceof BrandkitError)
      throw new BrandkitError(error.code, `${place}: ${error.message}`, error.hint, error.cause)
    throw error
  }
}

/** The first line of whatever was thrown. */
export function reasonOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).trim().split('\n')[0] ?? ''
}
