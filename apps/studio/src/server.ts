import { fromDataUri, toDataUri } from '@brandkit/core/internal'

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

export const fromBase64 = (text: string): Uint8Array => fromDataUri(`data:;base64,${text}`) ?? new Uint8Array()

export const toBase64 = (bytes: Uint8Array): string => toDataUri('', bytes).slice('data:;base64,'.length)
