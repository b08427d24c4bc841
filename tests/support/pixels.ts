import sharp from 'sharp'

/** An image file's pixels as RGBA, read by sharp. */
export async function readPixels(image) {
  const { data, info } = await sharp(image).ensureAlpha().raw().toBuffer({ resolveWithObject: true })
  const { width, height } = info
  const at = (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 4)]
  const hexAt = (x, y) => `#${Buffer.from(at(x, y).slice(0, 3)).toString('hex')}`
  return { width, height, data, at, hexAt }
}

/** Calls `visit(x, y)` for each pixel that is visible, or, given `ground` as RGB, that differs from it. */
function eachInk({ width, height, data }, ground, visit) {
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      if (data[at + 3] <= 24) continue
      const gap = ground && Math.max(...[0, 1, 2].map((channel) => Math.abs(data[at + channel] - ground[channel])))
      if (!ground || gap > 24) visit(x, y)
    }
  }
}

/** Where the ink is. `reach` is its furthest distance from the image's centre, and `share` its part of its box. */
export function measureInk(pixels, ground) {
  let [left, top, right, bottom, reach, count] = [Infinity, Infinity, 0, 0, 0, 0]
  eachInk(pixels, ground, (x, y) => {
    left = Math.min(left, x)
    top = Math.min(top, y)
    right = Math.max(right, x + 1)
    bottom = Math.max(bottom, y + 1)
    reach = Math.max(reach, Math.hypot(x + 0.5 - pixels.width / 2, y + 0.5 - pixels.height / 2))
    count++
  })
  const [width, height] = [right - left, bottom - top]
  return { left, top, right, bottom, width, height, reach, count, share: count / (width * height) }
}

async function comparable(image, trim) {
  const { left, top, width, height } = measureInk(await readPixels(image))
  const cut = await (trim ? sharp(image).extract({ left, top, width, height }) : sharp(image)).png().toBuffer()
  const flat = await sharp(cut).flatten({ background: '#7f8c7f' }).toBuffer()
  return { shape: width / height, data: await sharp(flat).resize(64, 64, { fit: 'fill' }).raw().toBuffer() }
}

/** The share of two pictures that visibly differs, each trimmed to its ink. 1 if their proportions differ. */
export async function difference(first, second, { trim = true } = {}) {
  const [a, b] = await Promise.all([comparable(first, trim), comparable(second, trim)])
  if (trim && Math.abs(Math.log(a.shape / b.shape)) > 0.04) return 1
  let count = 0
  for (let at = 0; at < a.data.length; at += 3) {
    if ([0, 1, 2].some((channel) => Math.abs(a.data[at + channel] - b.data[at + channel]) > 40)) count++
  }
  return count / 64 ** 2
}

/** Smooth colour under seeded grain, which no palette can hold. */
export function photograph(width, height, { floor = 0 } = {}) {
  let seed = 7
  const data = Buffer.alloc(width * height * 3).map((_, at) => {
    const [x, y] = [(at / 3) % width, at / 3 / width]
    seed = (seed * 48271) % 2147483647
    const wave = 0.5 + Math.sin(x / (70 + (at % 3) * 40) + y / (130 - (at % 3) * 30)) / 2
    return floor + wave * (235 - floor) + (seed % 20)
  })
  return sharp(data, { raw: { width, height, channels: 3 } })
}
