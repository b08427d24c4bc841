// brandkit's `minimal` page card, as an element tree for the peers.
import { readFileSync } from 'node:fs'

const read = (path) => readFileSync(new URL(path, import.meta.url))
const logo = `data:image/svg+xml;base64,${read('../../examples/kite.svg').toString('base64')}`
const div = (style, ...children) => ({
  type: 'div',
  props: { style: { display: 'flex', ...style }, children: children.length === 1 ? children[0] : children },
})

export const fonts = [400, 700].map((weight) => ({
  name: 'Inter',
  weight,
  data: read(`node_modules/@fontsource/inter/files/inter-latin-${weight}-normal.woff`),
}))
export const pages = JSON.parse(readFileSync(process.argv[2], 'utf8'))

export const card = ({ title, description }) =>
  div(
    {
      width: '100%',
      height: '100%',
      padding: '66px 84px',
      flexDirection: 'column',
      justifyContent: 'space-between',
      color: '#fff',
      fontFamily: 'Inter',
      backgroundColor: '#110c0b',
      backgroundImage: 'radial-gradient(circle at 95% 0%, #78281a 0%, #110c0b 60%)',
    },
    div(
      { alignItems: 'center', gap: 12, fontSize: 38, fontWeight: 700 },
      { type: 'img', props: { src: logo, width: 60, height: 60 } },
      div({}, 'Kite'),
    ),
    div(
      { flexDirection: 'column', gap: 14 },
      div({ fontSize: 76, fontWeight: 700, lineHeight: 1.13 }, title),
      div({ fontSize: 33, color: '#bdb5b3' }, description),
    ),
    div({ fontSize: 25, color: '#bdb5b3' }, 'kite.example'),
  )
