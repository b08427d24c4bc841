import { randomUUID, timingSafeEqual } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { createServer, type IncomingMessage } from 'node:http'
import { extname, join } from 'node:path'
import { BrandkitError, isRecord, LIMITS, mediaTypeOf, overLimit, reasonOf } from '@brandkit/core/internal/config'
import { explainSystemError, sha256 } from '../../io/files.ts'
import { describeChange } from '../../project/apply/describe.ts'
import { applyPlan } from '../../project/apply/index.ts'
import type { ApplyPlan } from '../../project/apply/types.ts'
import { dataFor } from './data.ts'
import { choicesFrom, describeProject } from './project.ts'
import { planSave } from './save.ts'

const HEADERS = {
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
  'referrer-policy': 'same-origin',
  'cache-control': 'no-store',
}

async function readJson(request: IncomingMessage): Promise<Record<string, unknown>> {
  const chunks: Buffer[] = []
  let length = 0
  for await (const chunk of request) {
    length += chunk.length
    // Two files of the largest size, in base64.
    if (length > LIMITS.bytes * 3) throw overLimit('The request is too large.')
    chunks.push(chunk)
  }
  const value: unknown = JSON.parse(Buffer.concat(chunks).toString() || '{}')
  return isRecord(value) ? value : {}
}

function createApi(root: string): Record<string, (body: Record<string, unknown>) => Promise<unknown>> {
  let shown: { id: string; plan: ApplyPlan } | undefined
  return {
    '/api/project': () => describeProject(root),
    async '/api/plan'({ config, files, apply }) {
      const decoded = Object.entries(isRecord(files) ? files : {}).map(([name, text]) => [
        name,
        Buffer.from(String(text), 'base64'),
      ])
      const plan = await planSave(root, await choicesFrom(root, config, Object.fromEntries(decoded)), apply === true)
      shown = { id: randomUUID(), plan }
      const { changes, steps, warnings, check } = plan
      return { id: shown.id, changes: changes.map(describeChange), steps, warnings, check }
    },
    // Only the very plan that was shown is carried out.
    async '/api/save'({ id }) {
      if (!shown || shown.id !== id)
        throw new BrandkitError('usage', 'That plan is out of date.', 'Review the changes again.')
      await applyPlan(shown.plan)
      shown = undefined
      return {}
    },
  }
}

/** Serves the studio's built files on loopback. The returned URL holds the token that its page needs to reach the project. */
export async function startStudio({
  root,
  folder,
  port = 0,
}: {
  root: string
  folder: string
  port?: number
}): Promise<{ url: string; close(): void }> {
  const token = randomUUID()
  const [api, readData] = [createApi(root), await dataFor(root)]
  const files = new Set(
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter(extname)
      .map((name) => `/${name.replaceAll('\\', '/')}`),
  )
  let host = ''
  const server = createServer(async (request, response) => {
    const send = (status: number, body: string | Uint8Array, type = 'application/json') =>
      response.writeHead(status, { ...HEADERS, 'content-type': type }).end(body)
    const path = (request.url ?? '/').replace(/\?.*/, '').replace(/^\/$/, '/index.html')
    const { origin, authorization = '' } = request.headers
    const handle = Object.hasOwn(api, path) ? api[path] : undefined
    const isOwnPage =
      origin === `http://${host}` &&
      timingSafeEqual(Buffer.from(sha256(authorization)), Buffer.from(sha256(`Bearer ${token}`)))
    // Another Host is a foreign site whose name was pointed at this machine.
    if (request.headers.host !== host || (handle && (request.method !== 'POST' || !isOwnPage))) return send(403, '{}')
    try {
      if (handle) return send(200, JSON.stringify(await handle(await readJson(request))))
      // A build for a static host has its own copy of the data, which lacks the project's fonts.
      if (files.has(path) && !path.startsWith('/data/'))
        return send(200, readFileSync(join(folder, path)), mediaTypeOf(path) ?? 'application/octet-stream')
      const data = /^\/data(\/\w[\w.-]*)+$/.test(path) && (await readData(path.slice('/data/'.length)))
      return data ? send(200, data, 'application/octet-stream') : send(404, '{}')
    } catch (thrown) {
      const error = explainSystemError(thrown)
      return send(
        400,
        JSON.stringify({ error: { message: reasonOf(error), hint: error instanceof BrandkitError ? error.hint : '' } }),
      )
    }
  })
  await new Promise<void>((listening, failed) => server.once('error', failed).listen(port, '127.0.0.1', listening))
  const address = server.address()
  host = `127.0.0.1:${typeof address === 'object' ? address?.port : port}`
  return { url: `http://${host}/#${token}`, close: () => server.close().closeAllConnections() }
}
