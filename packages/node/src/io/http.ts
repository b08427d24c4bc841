import { lookup } from 'node:dns'
import { isIP, type LookupFunction } from 'node:net'
import { BrandkitError, LIMITS, reasonOf } from '@brandkit/core/internal/config'
import manifest from '../../package.json' with { type: 'json' }
import { isPrivateHost, mayLeadTo } from './address.ts'

export interface Download {
  /** After redirects. */
  url: string
  status: number
  /** The media type, without its parameters. */
  type: string
  bytes: Uint8Array
}

export interface HttpOptions {
  /** For the whole download, redirects included. Default: 15. */
  seconds?: number
  maxBytes?: number
  /** The page that named this URL. What a public page names must be public too. */
  from?: string
}

const MAX_REDIRECTS = 5

/** Wikimedia's User-Agent policy asks for a name, a version and a way to reach whoever runs the program. */
function userAgent(): string {
  const contact = process.env.BRANDKIT_CONTACT?.replace(/[^ -~]|[()\\]/g, '').trim()
  return `brandkit/${manifest.version}${contact ? ` (${contact})` : ''}`
}

const failure = (url: string, what: string, hint = 'Check the address and your connection.') =>
  new BrandkitError('network', `${url}: ${what}.`, hint)

/** A host's name and addresses. Behind a proxy there may be no DNS, and the name is all that can be judged. */
function namesOf(url: URL, signal: AbortSignal): Promise<string[]> {
  const { hostname } = url
  if (isPrivateHost(hostname) || isIP(hostname.replace(/^\[|\]$/g, ''))) return Promise.resolve([hostname])
  return new Promise((resolve) => {
    signal.addEventListener('abort', () => resolve([hostname]))
    lookup(hostname, { all: true }, (_error, found) =>
      resolve([hostname, ...(found ?? []).map(({ address }) => address)]),
    )
  })
}

/** Connects to the addresses that were judged, so that a second answer from DNS cannot swap them. */
function pinned([host, ...addresses]: string[]): LookupFunction {
  return (name, options, done) => {
    const all = addresses.map((address) => ({ address, family: isIP(address) }))
    if (name !== host || !all[0]) lookup(name, options, done)
    else if (options.all) done(null, all)
    else done(null, all[0].address, all[0].family)
  }
}

async function readBody(url: string, body: AsyncIterable<Uint8Array> | null, maxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = []
  let length = 0
  for await (const chunk of body ?? []) {
    length += chunk.length
    if (length > maxBytes)
      throw new BrandkitError('over-limit', `${url}: it is larger than ${maxBytes / 1e6} MB.`, 'Use a smaller file.')
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

/** Gets a URL within limits of time, size and redirects, through the proxy that the environment names. Any status is returned. */
export async function download(
  address: string,
  { seconds = 15, maxBytes = LIMITS.bytes, from }: HttpOptions = {},
): Promise<Download> {
  const signal = AbortSignal.timeout(seconds * 1000)
  let sender = from === undefined ? undefined : await namesOf(new URL(from), signal)
  for (let hops = 0, next = address; hops <= MAX_REDIRECTS; hops++) {
    if (!/^https?:\/\//i.test(next) || !URL.canParse(next)) throw failure(next, 'it is not an http or https address')
    const url = new URL(next)
    const names = await namesOf(url, signal)
    if (sender && !mayLeadTo(sender, names))
      throw failure(
        address,
        `it leads from a public host to the private ${url.host}`,
        'Name that address yourself, if you mean it.',
      )
    // It takes 100 ms to load, which the commands that use no network are spared.
    const { EnvHttpProxyAgent, fetch } = await import('undici')
    const dispatcher = new EnvHttpProxyAgent({ connect: { lookup: pinned(names) } })
    try {
      const response = await fetch(url, {
        dispatcher,
        signal,
        redirect: 'manual',
        headers: { 'user-agent': userAgent() },
      })
      const location = response.status >= 300 && response.status < 400 && response.headers.get('location')
      if (!location) {
        const type = response.headers.get('content-type')?.split(';')[0]?.trim().toLowerCase() ?? ''
        return { url: url.href, status: response.status, type, bytes: await readBody(address, response.body, maxBytes) }
      }
      next = new URL(location, url).href
      sender = names
    } catch (error) {
      if (error instanceof BrandkitError) throw error
      throw failure(
        address,
        signal.aborted
          ? `it took more than ${seconds} s`
          : reasonOf((error instanceof Error && error.cause) || error).replace(/\.$/, '') || 'the connection failed',
      )
    } finally {
      // Bun puts its own undici in place of the package, and its agents have no methods.
      await dispatcher.destroy?.()
    }
  }
  throw failure(address, `it redirects more than ${MAX_REDIRECTS} times`)
}

/** As `download`, but any status other than success is an error. */
export async function downloadOk(address: string, options?: HttpOptions): Promise<Download> {
  const result = await download(address, options)
  if (result.status >= 200 && result.status < 300) return result
  throw failure(address, `the server answered ${result.status}`, 'Check the address.')
}
