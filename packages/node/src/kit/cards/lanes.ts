import { availableParallelism } from 'node:os'
import type { Page } from '@brandkit/core'
import { BrandkitError } from '@brandkit/core/internal/config'
import type { Inputs } from '../sources/inputs.ts'
import type { Card } from './renderer.ts'

export type RenderPage = (page: Page) => Promise<Pick<Card, 'bytes' | 'type'>>
export type Task = Pick<Inputs, 'config' | 'root'> & { page: Page }
/** An error that is thrown across threads loses its own fields, so a refusal is returned. */
export type Answer = Card | Pick<BrandkitError, 'code' | 'message' | 'hint'>

/** Starting a worker costs about as much as this many cards. */
const CARDS_TO_A_WORKER = 150
/** Cards in hand at once for each thread, so that it has text to set while native code draws and deflates. */
const DEPTH = 3

async function startWorkers(
  { config, root }: Inputs,
  count: number,
): Promise<{ render: RenderPage; stop(): Promise<unknown> }> {
  const { Tinypool } = await import('tinypool')
  const pool = new Tinypool({
    filename: new URL('./card-worker.js', import.meta.url).href,
    minThreads: count,
    maxThreads: count,
    concurrentTasksPerWorker: DEPTH,
  })
  const render: RenderPage = async (page) => {
    // These are of no use to a card, and may hold code.
    const task: Task = {
      config: { ...config, targets: undefined, social: { ...config.social, pages: undefined } },
      root,
      page,
    }
    const answer: Answer = await pool.run(task)
    if ('bytes' in answer) return answer
    throw new BrandkitError(answer.code, answer.message, answer.hint)
  }
  return { render, stop: () => pool.destroy() }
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
  const pool = wanted > 0 && !inputs.config.social?.template ? await startWorkers(inputs, wanted) : undefined
  const threads = [here, ...(pool ? Array.from({ length: wanted }, () => pool.render) : [])]
  const queue = jobs.values()
  const failures: unknown[] = []
  const lane = async (render: RenderPage) => {
    for (const job of queue) if (!failures.length) await work(job, render).catch((error) => failures.push(error))
  }
  await Promise.all(threads.flatMap((render) => Array.from({ length: DEPTH }, () => lane(render))))
  await pool?.stop()
  if (failures.length) throw failures[0]
}
