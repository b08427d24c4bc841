import type { CreatedBrand, UserConfig } from '@brandkit/core'
import { createBrand, type SourceOptions } from '@brandkit/core/browser'
import { browserEngine, createTools, fromDataUri } from '@brandkit/core/internal'
import { useEffect, useState } from 'preact/hooks'

const DATA_URL = 'data'

/** For what is drawn before there is a brand. */
export const baseTools = createTools(browserEngine(DATA_URL), { files: new Map() })

export const decode = (base64: string): Uint8Array => fromDataUri(`data:;base64,${base64}`) ?? new Uint8Array()

/** The state keeps its files in base64. */
export const sourcesOf = (files: Record<string, string>): SourceOptions => ({
  dataUrl: DATA_URL,
  files: new Map(Object.entries(files).map(([name, content]) => [name, decode(content)])),
})

export const openBrand = (config: UserConfig, files: Record<string, string>): Promise<CreatedBrand> =>
  createBrand(config, sourcesOf(files))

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
