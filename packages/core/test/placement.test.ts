import fc from 'fast-check'
import { expect, test } from 'vitest'
import { place } from '../src/artwork/icon/place.ts'
import { outlineAround } from '../src/graphics/ink/outline.ts'
import { el } from '../src/graphics/svg/tree.ts'

const point = fc.record({ x: fc.integer({ min: 0, max: 500 }), y: fc.integer({ min: 0, max: 500 }) })
const clouds = fc
  .array(point, { minLength: 1, maxLength: 30 })
  .map((points) => [...points, { x: 0, y: 0 }, { x: 90, y: 7 }, { x: 9, y: 80 }])

test('any ink fills a safe circle without leaving it', () => {
  const body = { x: 0, y: 0, width: 512, height: 512, radius: 0 }
  const safe = { x: 56, y: 56, width: 400, height: 400, radius: 200 }
  const property = fc.property(clouds, (points) => {
    const ink = outlineAround(points)
    const [group] = place({ ...ink.box, vector: el('g'), ink }, { body, safe, padding: 0 })
    const [scaleX, , , scaleY, left, top] = group.attrs.transform.match(/-?[\d.]+/g).map(Number)
    const reach = Math.max(...points.map(({ x, y }) => Math.hypot(left + x * scaleX - 256, top + y * scaleY - 256)))
    expect(scaleX).toBe(scaleY)
    expect(reach).toBeLessThanOrEqual(200)
    expect(reach).toBeGreaterThan(197)
  })
  fc.assert(property, { seed: 1, numRuns: 200 })
})
