import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'
import type { Page } from '@brandkit/core'
import { BrandkitError } from '@brandkit/core/internal/config'
import type { Inputs } from '../sources/inputs.ts'

export type RenderPage = (page: Page) => Promise<Uint8Array>
export type Answer = { bytes: Uint8Array } | { error: { code?: string; message: string; hint?: string } }

/** Starting a worker costs about as much as this many cards. */
const CARDS_TO_A_WORKER = 150
/** Cards in hand at once for each thread, so that it has text to set while native code draws and deflates. */
const DEPTH = 3

function startWorker({ config, root }: Inputs): { render: RenderPage; stop(): Promise<unknown> } {
  const worker = new Worker(new URL('./card-worker.js', import.meta.url), {
    workerData: { config, root },
  })
  const waiting = new Map<number, (answer: Answer) => void>()
  let sent = 0
  let failure: Answer | undefined
  worker.on('message', ({ id, ...answer }: Answer & { id: number }) => waiting.get(id)?.(answer))
  worker.on('error', ({ message }: Error) => {
    failure = { error: { message } }
    for (const settle of waiting.values()) settle(failure)
  })
  const render: RenderPage = async (page) => {
    const id = sent++
    worker.postMessage({ id, page })
    const answer = failure ?? (await new Promise<Answer>((resolve) => waiting.set(id, resolve)))
    waiting.delete(id)
    if ('bytes' in answer) return answer.bytes
    const { code, message, hint = '' } = answer.error
    throw code ? new BrandkitError(code, message, hint) : new Error(message)
  }
  return { render, stop: () => worker.terminate() }
}

/** Calls `work` for every job, on all cores, with a few jobs in hand at a time. It stops at the first failure. */
export async function inLanes<Job>(
  inputs: Inputs,
  jobs: Job[],
  here: RenderPage,
  work: (job: Job, render: RenderPage) => Promise<void>,
): Promise<void> {
  // This thread keeps one core busy, and native drawing and deflating another.
  const wanted = Math.min(availableParallelism() - 2, Math.floor(jobs.length / CARDS_TO_A_WORKER) - 1)
  // A template is code, which cannot be sent to another thread.
  const workers = Array.from({ length: inputs.config.social?.template ? 0 : wanted }, () => startWorker(inputs))
  const queue = jobs.values()
  const failures: unknown[] = []
  const lane = async (render: RenderPage) => {
    for (const job of queue) if (!failures.length) await work(job, render).catch((error) => failures.push(error))
  }
  await Promise.all(
    [here, ...workers.map(({ render }) => render)].flatMap((render) =>
      Array.from({ length: DEPTH }, () => lane(render)),
    ),
  )
  await Promise.all(workers.map(({ stop }) => stop()))
  if (failures.length) throw failures[0]
}
