// favicons, cut down to brandkit's web set. It has no monochrome icon, and its nearest to 96 px is Android's.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { favicons } from 'favicons'

const [logo, out] = process.argv.slice(2)
const off = { android: false, appleIcon: false, appleStartup: false, favicons: false, windows: false, yandex: false }
const android = (...sizes) => sizes.map((size) => `android-chrome-${size}x${size}.png`)
const [set, maskable] = await Promise.all([
  favicons(logo, {
    appName: 'Kite',
    icons: {
      ...off,
      android: android(96, 192, 512),
      appleIcon: ['apple-touch-icon-180x180.png'],
      favicons: ['favicon.ico', 'favicon.svg'],
    },
  }),
  // Its own maskable option makes nine sizes, so a second plain 512 px icon stands in.
  favicons(logo, { icons: { ...off, android: android(512) } }),
])
for (const { name, contents } of [...set.images, ...set.files]) writeFileSync(join(out, name), contents)
writeFileSync(join(out, 'maskable-512.png'), maskable.images[0].contents)
writeFileSync(join(out, 'head.html'), set.html.join('\n'))
