// The worker thread of a batch of cards.
import { BrandkitError } from '@brandkit/core/internal/config'
import type { Answer, Task } from '../kit/cards/lanes.ts'
import { type CardRenderer, createCardRenderer } from '../kit/cards/renderer.ts'

/** A worker serves one batch, and so one brand. */
let opening: Promise<CardRenderer> | undefined

export default async function renderPage({ config, root, page }: Task): Promise<Answer> {
  try {
    opening ??= createCardRenderer(config, { cwd: root })
    return await (await opening).render(page)
  } catch (error) {
    if (error instanceof BrandkitError) return { code: error.code, message: error.message, hint: error.hint }
    throw error
  }
}
