import { expect, test, vi } from 'vitest'
import { resvg } from '../src/libraries.ts'

// Only on Linux does resvg-js ask for a report.
test.runIf(process.platform === 'linux')('loading resvg looks up no socket, and leaves the setting as it was', () => {
  const { getReport } = process.report
  const excluded = []
  vi.spyOn(process.report, 'getReport').mockImplementation(() => {
    excluded.push(process.report.excludeNetwork)
    return getReport()
  })
  resvg()
  expect(excluded).toEqual([true])
  expect(process.report.excludeNetwork).toBe(false)
})
