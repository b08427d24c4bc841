import { createTheme } from '../../packages/core/dist/index.js'
import { median } from '../measure.mjs'

const times = Array.from({ length: 2000 }, (_, index) => {
  const color = `#${((index * 7_368_787) % 2 ** 24).toString(16).padStart(6, '0')}`
  const start = performance.now()
  createTheme({ color })
  return performance.now() - start
})
console.log(`\nOne theme, light and dark, in a warm process\n  ${median(times).toFixed(2)} ms`)
