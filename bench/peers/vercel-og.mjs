import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ImageResponse } from '@vercel/og'
import { card, fonts, pages } from './card-design.mjs'

// Four at a time, so that it can use other cores too.
const queue = pages.values()
const lane = async () => {
  for (const page of queue) {
    const response = new ImageResponse(card(page), { width: 1200, height: 630, fonts })
    writeFileSync(join(process.argv[3], `${page.slug}.png`), Buffer.from(await response.arrayBuffer()))
  }
}
await Promise.all([lane(), lane(), lane(), lane()])
