import { useLayoutEffect, useRef, useState } from 'preact/hooks'

export const explain = (error: unknown): string =>
  error instanceof Error ? `${error.message} ${'hint' in error ? error.hint : ''}`.trim() : String(error)

export interface Result<Value> {
  value?: Value
  error?: string
}

/**
 * The result of async work, done again when one of `inputs` changes. The last value stays while the next is made.
 * One job runs at a time, and only the newest waits, so that a slider never builds up a queue.
 */
export function useWork<Value>(inputs: unknown[], work: () => Promise<Value> | Value): Result<Value> {
  const [result, setResult] = useState<Result<Value>>({})
  const queue = useRef<{ next?: typeof work; isRunning?: boolean }>({}).current
  useLayoutEffect(() => {
    queue.next = work
    const drain = async () => {
      queue.isRunning = true
      for (let job = queue.next; job; job = queue.next) {
        queue.next = undefined
        await Promise.resolve()
          .then(job)
          .then(
            (value) => setResult({ value }),
            (error) => setResult(({ value }) => ({ value, error: explain(error) })),
          )
      }
      queue.isRunning = false
    }
    if (!queue.isRunning) void drain()
  }, inputs)
  return result
}
