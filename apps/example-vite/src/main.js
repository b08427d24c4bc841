import { horizontalColor, horizontalDark } from 'virtual:brandkit/logos'
import { tokens } from 'virtual:brandkit/tokens'

document.querySelector('#logo source').srcset = horizontalDark
document.querySelector('#logo img').src = horizontalColor

for (const color of Object.values(tokens.scales.primary)) {
  document
    .querySelector('#scale')
    ?.append(Object.assign(document.createElement('span'), { className: 'h-3 flex-1', style: `background:${color}` }))
}
