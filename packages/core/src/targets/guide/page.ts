import type { Brand } from '../../brand.ts'
import { toHex } from '../../color/color.ts'
import type { Config } from '../../config/schema.ts'
import { vanishesOn } from '../../ink/visibility.ts'
import type { Lockups } from '../../lockups/lockups.ts'
import { type Layout, TONES, type Tone } from '../../lockups/options.ts'
import { inTone, logoElement } from '../../lockups/tones.ts'
import { CONTEXT_CSS, drawContexts, type Showcase } from '../../pages/contexts.ts'
import { type Content, html, htmlPage, svgUri } from '../../pages/html.ts'
import { tokenStyle } from '../../pages/mockups.ts'
import { toXml } from '../../svg/tree.ts'
import { type BrandFont, fontFaceCss } from '../../text/brand-fonts.ts'
import { type Design, GRADIENTS, gradientCss } from '../../theme/design.ts'
import { checkTheme, formatRatio } from '../../theme/report.ts'
import { STEPS } from '../../theme/scale.ts'
import { MODES, SCALE_NAMES } from '../../theme/tokens.ts'
import { toDataUri } from '../../util/data-uri.ts'
import { keysOf } from '../../util/records.ts'
import { cssBlock, fontVariables } from '../theme/css.ts'
import { GUIDE_CSS } from './style.ts'
import { LAYOUT_USES, ROLES, rationaleOf, voiceOf } from './words.ts'

export interface Guide {
  brand: Brand
  config: Config
  design: Design
  lockups: Lockups
  fonts: BrandFont[]
  showcase: Showcase
  /** Every path in the kit. */
  paths: string[]
  /** Titles with their code. */
  snippets: [string, string][]
}

const MISUSES = {
  'Don’t stretch it': 'transform:scale(1.3,.7)',
  'Don’t turn it': 'transform:rotate(-14deg)',
  'Don’t recolour it': 'filter:hue-rotate(140deg) invert(.25)',
  'Don’t add effects': 'filter:drop-shadow(4px 5px 3px #0009)',
}
const TONE_GROUNDS: Record<Tone, string> = {
  color: '#fff',
  dark: 'var(--night)',
  black: 'var(--muted)',
  white: 'var(--deep)',
}

const capital = (word: string) => word.replace(/^./, (first) => first.toUpperCase())
const logoImage = ({ lockups }: Guide, layout: Layout, tone: Tone, style = '') =>
  html`<img alt="" style="${style}" src="${svgUri(toXml(logoElement(inTone(lockups[layout], tone), '', 0.3)))}">`

function logos(guide: Guide): Content {
  const versions = keysOf(LAYOUT_USES).map((layout) => {
    const { use, smallest } = LAYOUT_USES[layout]
    const isPale = layout === 'mark' && vanishesOn(guide.lockups.mark.mark.ink, '#ffffff')
    const plates = TONES.map(
      (tone) =>
        html`<div><div class="plate" style="background:${TONE_GROUNDS[isPale && tone === 'color' ? 'dark' : tone]}">${logoImage(guide, layout, tone)}</div><small>${layout}-${tone}.svg</small></div>`,
    )
    return html`<h3>${capital(layout)}</h3><p>${use} At least ${smallest}.</p><div class="grid" style="--tall:${{ stacked: 96, mark: 72, horizontal: 44, wordmark: 32 }[layout]}px">${plates}</div>`
  })
  const misuses = Object.entries(MISUSES).map(
    ([text, style]) =>
      html`<div><div class="plate">${logoImage(guide, 'horizontal', 'color', style)}</div>${text}</div>`,
  )
  return html`<p>${rationaleOf(guide.brand, guide.config)}</p>${versions}
<h3>Clear space</h3><p>Keep half the logo’s height free on every side.</p><div class="plate" style="break-inside:avoid"><div class="clear">${logoImage(guide, 'horizontal', 'color')}</div></div>
<h3>Misuses</h3><div class="grid">${misuses}</div>`
}

function colours({ design, config }: Guide): Content {
  const roles = ROLES.map(
    ([token, role]) =>
      html`<div><div class="chip" style="--a:${design.light[token]};--b:${design.dark[token]}"></div><b>${token}</b><div>${role}</div><small>${toHex(design.light[token])} ${design.light[token]}</small><small>dark ${toHex(design.dark[token])}</small></div>`,
  )
  const scales = SCALE_NAMES.map(
    (name) =>
      html`<small>${name}</small><div class="scale">${STEPS.map((step) => html`<div><span style="background:${design.scales[name][step]}"></span><small>${step}<br>${toHex(design.scales[name][step])}</small></div>`)}</div>`,
  )
  const results = checkTheme(design, config.theme?.level)
  const pairs = results
    .filter(({ mode }) => mode === 'light')
    .map(({ token, on }) => {
      const both = results.filter((result) => result.token === token && result.on === on)
      return html`<li><span>${token} on ${on.startsWith('sidebar-') ? 'its fill' : on}</span>${both.map(({ mode, ratio, passes }) => html`<i style="background:${design[mode][on]};color:${design[mode][token]}"></i><code>${formatRatio(ratio).replace(':1', '')}${passes ? '' : ' ✗'}</code>`)}</li>`
    })
  const gradients = MODES.flatMap((mode) =>
    GRADIENTS.map(
      (name) =>
        html`<div><div class="chip" style="background:${gradientCss(design.gradients[mode][name])}"></div><small>--gradient-${name}, ${mode}</small></div>`,
    ),
  )
  return html`<p>Each swatch shows its light value, then its dark one.</p><div class="grid wide">${roles}</div><h3>Scales</h3>${scales}<h3>Gradients</h3><div class="grid">${gradients}</div>
<h3>Contrast</h3><p>WCAG 2 ratios, light then dark. Text needs ${results[0]?.minimum}:1, and controls and charts 3:1.</p><ul class="pairs">${pairs}</ul>`
}

function type({ brand, fonts }: Guide): Content {
  const samples = {
    heading: brand.tagline ?? brand.name,
    sans: 'Clear words, set plainly. Aa Gg Qq 0123456789',
    mono: 'const total = 1_024 // 0O 1lI',
  }
  return keysOf(samples).map((role) => {
    const family = brand.fonts[role]
    const licence = fonts.find((font) => font.family === family)?.licence?.name ?? 'Licence not stated in the font'
    return html`<div class="specimen"><b>${{ heading: 'Headings', sans: 'Text', mono: 'Code and figures' }[role]}: ${family}</b><p dir="auto" style="font-family:var(--font-${role});font-weight:${role === 'heading' ? brand.fonts.weight : 400}">${samples[role]}</p><small>font-${role} · ${licence}</small></div>`
  })
}

function voice({ config }: Guide): Content {
  const { audience, voices } = voiceOf(config)
  return html`<p>${audience}</p>${voices.map(({ mood, tone, say, avoid }) => html`<h3>${capital(mood)}</h3><p>${tone} Say “${say}”, not “${avoid}”</p>`)}`
}

export function guidePage(guide: Guide): string {
  const { brand, design, fonts } = guide
  const sections: [id: string, title: string, content: Content][] = [
    ['logo', 'Logo', logos(guide)],
    ['colour', 'Colour', colours(guide)],
    ['type', 'Type', type(guide)],
    ['voice', 'Voice', voice(guide)],
    ['context', 'In context', drawContexts(guide.showcase)],
    ['snippets', 'Snippets', guide.snippets.map(([title, code]) => html`<h3>${title}</h3><pre>${code.trim()}</pre>`)],
    [
      'files',
      'Files',
      html`<ul class="files">${guide.paths.map((path) => html`<li><small>${path}</small></li>`)}</ul>`,
    ],
  ]
  const variables = {
    ...fontVariables(design),
    '--night': design.dark.background,
    '--deep': design.scales.primary[700],
  }
  const faces = fonts.map((font) => fontFaceCss(font, toDataUri('font/woff2', font.bytes)))
  return htmlPage(
    `${brand.name} brand guide`,
    [`:root{${tokenStyle(design.light)}}`, cssBlock(':root', variables), GUIDE_CSS, CONTEXT_CSS, ...faces].join('\n'),
    html`<header><div>${logoImage(guide, 'horizontal', 'dark')}<h1>${brand.name} brand guide</h1><p dir="auto">${brand.tagline}</p></div></header>
<nav>${sections.map(([id, title]) => html`<a href="#${id}">${title}</a>`)}</nav>
<main>${sections.map(([id, title, content]) => html`<section id="${id}"><h2>${title}</h2>${content}</section>`)}</main>`,
  )
}
