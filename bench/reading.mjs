// How often logos are read rightly, on devicon's files. Usage: node bench/reading.mjs
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import sharp from 'sharp'
import { generate } from '../packages/node/dist/index.js'
import { inRepo, scratch } from './measure.mjs'

const DEVICON = inRepo('node_modules/devicon')
/** The long side, in pixels, at which pictures are compared. */
const SIDE = 160
/** A symbol is sampled at this many points each way. */
const GRID = 16
/** Two pictures are the same while no more than this share of the samples differs. */
const TOLERANCE = 0.12

/** An image, trimmed to its ink, as RGB on a grey that no logo uses. */
async function pictureOf(image) {
  const drawn = await sharp(image, { density: 288, unlimited: true })
    .resize(512, 512, { fit: 'inside' })
    .png()
    .toBuffer()
  const padded = await sharp(drawn).ensureAlpha().extend({ top: 2, left: 2, background: '#0000' }).toBuffer()
  const { data, info } = await sharp(await sharp(padded).trim({ threshold: 24 }).toBuffer())
    .resize(SIDE, SIDE, { fit: 'inside' })
    .flatten({ background: '#7f8c7f' })
    .raw()
    .toBuffer({ resolveWithObject: true })
  return { data, width: info.width, height: info.height }
}

const SAMPLES = Array.from({ length: GRID * GRID }, (_, index) => {
  // Scattered, so that a wrong place is given up after a few.
  const cell = (index * 109) % (GRID * GRID)
  return [((cell % GRID) + 0.5) / GRID, (Math.floor(cell / GRID) + 0.5) / GRID]
})

/** Whether a box of `picture` shows `symbol`. */
function shows(picture, { x, y, width, height }, symbol) {
  let misses = 0
  for (const [across, down] of SAMPLES) {
    const a = 3 * (Math.floor(y + down * height) * picture.width + Math.floor(x + across * width))
    const b = 3 * (Math.floor(down * symbol.height) * symbol.width + Math.floor(across * symbol.width))
    const isApart = (channel) => Math.abs(picture.data[a + channel] - symbol.data[b + channel]) > 56
    if ((isApart(0) || isApart(1) || isApart(2)) && ++misses > SAMPLES.length * TOLERANCE) return false
  }
  return true
}

const isSame = (a, b) =>
  Math.abs(Math.log(a.width / a.height / (b.width / b.height))) < 0.1 && shows(a, { x: 0, y: 0, ...a }, b)

/** Searches every place and size, and so owes nothing to brandkit's own reading. */
function holds(picture, symbol) {
  for (let long = SIDE / 9; long <= SIDE; long++) {
    const [width, height] = [symbol.width, symbol.height].map((length) => (length * long) / SIDE)
    for (let y = 0; y + height <= picture.height + 0.5; y++)
      for (let x = 0; x + width <= picture.width + 0.5; x++)
        if (shows(picture, { x, y, width, height }, symbol)) return true
  }
  return false
}

async function iconOf(logo, name) {
  const config = { logo, name, targets: ['web'], background: 'transparent', out: 'kit' }
  await generate(config, { cwd: scratch })
  return pictureOf(readFileSync(join(scratch, 'kit/web/icon-512.png')))
}

const results = { 'A wordmark file’s icon is the symbol in it': [], 'A symbol file stays whole': [] }
const [parted, whole] = Object.values(results)
for (const { name } of JSON.parse(readFileSync(join(DEVICON, 'devicon.json'), 'utf8'))) {
  const [original, wordmark] = ['', '-wordmark'].map((end) => join(DEVICON, `icons/${name}/${name}-original${end}.svg`))
  if (!existsSync(original)) continue
  const symbol = await pictureOf(original)
  whole.push({ name, isRight: isSame(await iconOf(original, name), symbol) })
  if (!existsSync(wordmark)) continue
  const [picture, isRight] = [await pictureOf(wordmark), isSame(await iconOf(wordmark, name), symbol)]
  if (!isSame(picture, symbol) && (isRight || holds(picture, symbol))) parted.push({ name, isRight })
}
for (const [title, files] of Object.entries(results)) {
  const wrong = files.filter(({ isRight }) => !isRight).map(({ name }) => name)
  const right = files.length - wrong.length
  console.log(`${title}: ${right} of ${files.length}, ${((100 * right) / files.length).toFixed(1)}%`)
  console.log(`  Not: ${wrong.join(', ')}`)
}
