import { afterAll } from 'vitest'
import { launchBrowser } from './chromium.ts'

/** One browser for a test file. Returns a function that opens a page in a context of its own. */
export function useBrowser(launch = launchBrowser) {
  let browser = null
  afterAll(async () => (await browser)?.close())
  return async (options = {}) => {
    browser ??= launch()
    return (await browser).newPage(options)
  }
}

/** A PNG of an image file as the page draws it in an `<img>`, in a square of `side` px. */
export async function drawInBrowser(page, bytes, { type = 'image/svg+xml', side = 800, scheme = 'light' } = {}) {
  const src = `data:${type};base64,${Buffer.from(bytes).toString('base64')}`
  await page.emulateMedia({ colorScheme: scheme })
  const draw = async ([address, size]) => {
    const image = document.body.appendChild(Object.assign(new Image(), { src: address }))
    await image.decode()
    const scale = size / Math.max(image.naturalWidth, image.naturalHeight)
    const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size })
    canvas.getContext('2d').drawImage(image, 0, 0, image.naturalWidth * scale, image.naturalHeight * scale)
    return canvas.toDataURL()
  }
  return Buffer.from((await page.evaluate(draw, [src, side])).split(',')[1], 'base64')
}
