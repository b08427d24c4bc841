import type { UserConfig, Warning } from '@brandkit/core'
import { browserTools, completeBrand, fromDataUri, parseConfig, resolveIdentity } from '@brandkit/core/internal'
import { useEffect, useState } from 'preact/hooks'

/** One set for the page, so that each font is fetched and opened once. */
export const baseTools = browserTools('data', new Map())

export const decode = (base64: string): Uint8Array => fromDataUri(`data:;base64,${base64}`) ?? new Uint8Array()

export function toolsWith(files: Record<string, string>, warnings: Warning[] = []): typeof baseTools {
  const warn = (code: string, message: string) =>
    void (warnings.some((known) => known.message === message) || warnings.push({ code, message }))
  return { ...baseTools, warn, file: (name) => ({ name, bytes: decode(files[name] ?? '') }) }
}

export async function openBrand(given: UserConfig, files: Record<string, string>) {
  const [config, warnings]: [ReturnType<typeof parseConfig>, Warning[]] = [parseConfig(given), []]
  const tools = toolsWith(files, warnings)
  return { config, tools, warnings, brand: await completeBrand(await resolveIdentity(config, tools), config, tools) }
}

export const explain = (error: unknown): string =>
  error instanceof Error ? `${error.message} ${'hint' in error ? error.hint : ''}`.trim() : String(error)

/** The result of async work, done again when `key` changes. The last value stays while the next is made. */
export function useWork<Value>(key: unknown, work: () => Promise<Value>): { value?: Value; error?: string } {
  const [result, setResult] = useState<{ value?: Value; error?: string }>({})
  useEffect(() => {
    let isCurrent = true
    Promise.resolve()
      .then(work)
      .then(
        (value) => isCurrent && setResult({ value }),
        (error) => isCurrent && setResult(({ value }) => ({ value, error: explain(error) })),
      )
    return () => {
      isCurrent = false
    }
  }, [JSON.stringify(key)])
  return result
}

/** The token is in the address only when the command line serves the page. */
export const token = /^#[\w-]{36}$/.test(location.hash) ? location.hash.slice(1) : undefined

export async function callServer<Answer>(name: string, body: object = {}): Promise<Answer> {
  const response = await fetch(`api/${name}`, {
    method: 'POST',
    headers: { authorization: `Bearer ${token}` },
    body: JSON.stringify(body),
  })
  const answer = await response.json()
  if (response.ok) return answer
  throw new Error(
    answer.error
      ? `${answer.error.message} ${answer.error.hint}`
      : 'The server refused. Open the address that it printed.',
  )
}
