/** Gives each connected area of equal `kinds` a number, and returns the numbers and the areas' sizes. */
export function labelAreas(kinds: Uint8Array, width: number): { labels: Int32Array; sizes: number[] } {
  const labels = new Int32Array(kinds.length).fill(-1)
  const queue = new Int32Array(kinds.length)
  const sizes: number[] = []
  let end = 0
  const visit = (at: number, kind: number | undefined) => {
    if (at < 0 || labels[at] !== -1 || kinds[at] !== kind) return
    labels[at] = sizes.length
    queue[end++] = at
  }
  for (let seed = 0; seed < kinds.length; seed++) {
    if (labels[seed] !== -1) continue
    const kind = kinds[seed]
    end = 0
    visit(seed, kind)
    for (let next = 0; next < end; next++) {
      const at = queue[next] ?? 0
      if (at % width) visit(at - 1, kind)
      if ((at + 1) % width) visit(at + 1, kind)
      visit(at - width, kind)
      visit(at + width, kind)
    }
    sizes.push(end)
  }
  return { labels, sizes }
}
