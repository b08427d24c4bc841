// The first touch of fresh memory costs more than most of what is done in it, so large buffers are used again.

const KEPT_BUFFERS = 4
const MAX_KEPT_BYTES = 8e6
const spare: Uint8Array[] = []

/** Lends `use` some bytes, which hold anything, until its promise settles. */
export async function withScratch<Result>(
  length: number,
  use: (bytes: Uint8Array) => Promise<Result>,
): Promise<Result> {
  const index = spare.findIndex((bytes) => bytes.length >= length)
  const [bytes = new Uint8Array(length)] = index < 0 ? [] : spare.splice(index, 1)
  try {
    return await use(bytes.subarray(0, length))
  } finally {
    if (bytes.length <= MAX_KEPT_BYTES) spare.push(bytes)
    spare.sort((a, b) => a.length - b.length)
    if (spare.length > KEPT_BUFFERS) spare.shift()
  }
}
