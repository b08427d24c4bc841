// The worker thread of a batch of cards.
import { parentPort, workerData } from 'node:worker_threads'
import type { Page } from '@brandkit/core'
import { BrandkitError, reasonOf } from '@brandkit/core/internal/config'
import { createCardRenderer } from '../kit/cards/renderer.ts'

const renderer = await createCardRenderer(workerData.config, { cwd: workerData.root })

parentPort?.on('message', async ({ id, page }: { id: number; page: Page }) => {
  try {
    parentPort?.postMessage({ id, bytes: (await renderer.render(page)).bytes })
  } catch (error) {
    parentPort?.postMessage({ id, error: { ...(error instanceof BrandkitError && error), message: reasonOf(error) } })
  }
})
