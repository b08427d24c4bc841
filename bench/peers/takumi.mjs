import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Renderer } from '@takumi-rs/core'
import { card, fonts, pages } from './card-design.mjs'

function toNode({ type, props: { style, children, ...image } }) {
  if (type === 'img') return { type: 'image', ...image }
  return typeof children === 'string'
    ? { type: 'text', style, text: children }
    : { type: 'container', style, children: [children].flat().map(toNode) }
}

const renderer = new Renderer()
for (const font of fonts) await renderer.registerFont(font)
const queue = pages.values()
const lane = async () => {
  for (const page of queue)
    writeFileSync(
      join(process.argv[3], `${page.slug}.png`),
      await renderer.render(toNode(card(page)), { width: 1200, height: 630 }),
    )
}
await Promise.all([lane(), lane(), lane(), lane()])
