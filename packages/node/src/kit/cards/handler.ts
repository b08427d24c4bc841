import { BrandkitError, lazy, type UserConfig } from '@brandkit/core/internal/config'
import { sha256 } from '../../io/files.ts'
import { readInputs } from '../sources/inputs.ts'
import { openCards } from './renderer.ts'

/** The options of `createCardHandler`. */
export interface CardHandlerOptions {
  /** What the config's paths are relative to. Default: the process's working folder. */
  cwd?: string
  /** Default: public, for a day. */
  cacheControl?: string
}

/** The query's fields, and the characters that each may have. All are drawn as text: none is ever fetched. */
const FIELDS = { title: 200, description: 400, section: 80, author: 80, date: 40 }

const refuse = (status: number, message: string, headers = {}) =>
  new Response(`${message}\n`, {
    status,
    headers: { 'content-type': 'text/plain; charset=utf-8', 'x-content-type-options': 'nosniff', ...headers },
  })

/** What is wrong with a query's fields, if anything. */
async function faultIn(page: Record<string, string>): Promise<string | undefined> {
  const [field, limit] = Object.entries(FIELDS).find(([name, most]) => [...(page[name] ?? '')].length > most) ?? []
  if (field) return `The ${field} is longer than ${limit} characters.`
  // Imported here, so that importing this package loads no engine.
  const { readPage } = await import('@brandkit/core/internal')
  try {
    readPage(page)
  } catch (error) {
    if (error instanceof BrandkitError) return error.message
    throw error
  }
}

/** Answers `GET ?title=…&description=…` with a card, on any server that speaks `Request` and `Response`. */
export function createCardHandler(
  config: UserConfig,
  options: CardHandlerOptions = {},
): (request: Request) => Promise<Response> {
  const inputs = readInputs(config, options.cwd)
  const openRenderer = lazy(() => openCards(inputs))
  return async (request) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(405, 'Use GET.', { allow: 'GET, HEAD' })
    const query = new URL(request.url).searchParams
    const page = Object.fromEntries(Object.keys(FIELDS).map((field) => [field, query.get(field) ?? '']))
    const fault = await faultIn(page)
    if (fault) return refuse(400, fault)
    const etag = `"${sha256(JSON.stringify([inputs.fingerprint, page])).slice(0, 32)}"`
    const caching = {
      etag,
      'cache-control': options.cacheControl ?? 'public, max-age=86400, stale-while-revalidate=604800',
    }
    if (request.headers.get('if-none-match')?.includes(etag))
      return new Response(null, { status: 304, headers: caching })
    try {
      const { bytes, type } = await (await openRenderer()).render(page)
      const headers = { ...caching, 'content-type': type, 'content-length': String(bytes.length) }
      return new Response(request.method === 'HEAD' ? null : new Uint8Array(bytes), { headers })
    } catch (error) {
      if (error instanceof BrandkitError && error.code === 'missing-glyph') return refuse(400, error.message)
      // A rejection would end a plain Node server. The reason may name its files, so it is not sent.
      console.error(error)
      return refuse(500, 'The card could not be drawn. The server’s log says why.')
    }
  }
}
