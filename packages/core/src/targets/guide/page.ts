import { CONTEXT_CSS, drawContexts, type Showcase } from '../../artwork/html/contexts.ts'
import { type HtmlContent, html, htmlPage } from '../../artwork/html/html.ts'
import { tokenStyle } from '../../artwork/html/mockups.ts'
import { createSprite } from '../../artwork/html/sprite.ts'
import type { Lockups } from '../../artwork/lockups/lockups.ts'
import { inTone } from '../../artwork/lockups/tones.ts'
import { cssBlock } from '../../base/css.ts'
import { toDataUri } from '../../base/data-uri.ts'
import { keysOf } from '../../base/records.ts'
import { capital } from '../../base/words.ts'
import type { Brand } from '../../brand/brand.ts'
import { type Design, GRADIENTS } from '../../brand/design.ts'
import { type BrandFont, fontFaceCss } from '../../brand/type/brand-fonts.ts'
import { toHex } from '../../color/color.ts'
import { contrast } from '../../color/contrast.ts'
import { gradientCss } from '../../color/gradients.ts'
import { checkTheme, formatRatio } from '../../color/theme/report.ts'
import { STEPS } from '../../color/theme/scale.ts'
import { MODES, SCALE_NAMES } from '../../color/theme/tokens.ts'
import { TONES } from '../../config/options/lockups.ts'
import type { Config } from '../../config/types.ts'
import { fontVariables } from '../theme/css.ts'
import { logoRules, logoSvg } from './logos.ts'
import { GUIDE_CSS } from './style.ts'
import { DONTS, DOS, ROLES, rationaleOf, voiceOf } from './words.ts'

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

function colours({ design, config }: Guide): HtmlContent {
  const value = (mode: string, color: string) => html`<small><b>${toHex(color)}</b> ${mode}<br>${color}</small>`
  const roles = ROLES.map(
    ([token, role]) =>
      html`<div class="role"><div class="chip" style="--a:${design.light[token]};--b:${design.dark[token]}"></div><b>${token}</b><div>${role}</div>${MODES.map((mode) => value(mode, design[mode][token]))}</div>`,
  )
  const step = (name: number, color: string) =>
    html`<div style="background:${color};color:${contrast(color, '#000000') > contrast(color, '#ffffff') ? '#000' : '#fff'}"><b>${name}</b>${toHex(color)}</div>`
  const scales = SCALE_NAMES.map(
    (name) =>
      html`<div class="scale"><small>${name}</small><div>${STEPS.map((each) => step(each, design.scales[name][each]))}</div></div>`,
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

function type({ brand, fonts }: Guide): HtmlContent {
  const samples = {
    heading: brand.tagline ?? brand.name,
    sans: 'Clear words, set plainly. 0123456789',
    mono: 'const total = 1_024 // 0O 1lI',
  }
  const specimens = keysOf(samples).map((role) => {
    const family = brand.fonts[role]
    const licence = fonts.find((font) => font.family === family)?.licence?.name ?? 'Licence not stated in the font'
    const style = `font-family:var(--font-${role});font-weight:${role === 'heading' ? brand.fonts.weight : 400}`
    return html`<div class="specimen"><span aria-hidden="true" style="${style}">Aa</span><div><b>${{ heading: 'Headings', sans: 'Text', mono: 'Code and figures' }[role]}: ${family}</b><p dir="auto" style="${style}">${samples[role]}</p><small>font-${role} · ${licence}</small></div></div>`
  })
  return specimens
}

function voice({ config }: Guide): HtmlContent {
  const { audience, voices } = voiceOf(config)
  const moods = voices.map(
    ({ mood, tone, say, avoid }) =>
      html`<h3>${capital(mood)}</h3><p>${tone}</p><div class="grid half"><div class="note"><div class="yes">Say</div><q>${say}</q></div><div class="note"><div class="no">Not</div><q>${avoid}</q></div></div>`,
  )
  const list = (kind: string, title: string, items: string[]) =>
    html`<div class="note"><div class="${kind}">${title}</div><ul>${items.map((item) => html`<li>${item}</li>`)}</ul></div>`
  return html`<p>${audience}</p>${moods}<h3>In short</h3><div class="grid half">${list('yes', 'Do', DOS)}${list('no', 'Don’t', DONTS)}</div>`
}

function files(paths: string[]): HtmlContent {
  const folderOf = (path: string) => (path.includes('/') ? path.slice(0, path.indexOf('/')) : 'At the top')
  const folders = [...new Set(paths.map(folderOf))].map(
    (folder) =>
      html`<h3>${folder}</h3><ul>${paths.filter((path) => folderOf(path) === folder).map((path) => html`<li><small>${path}</small></li>`)}</ul>`,
  )
  return html`<div class="files">${folders}</div>`
}

export function guidePage(guide: Guide): string {
  const { brand, config, design, fonts, lockups } = guide
  const marks = Object.values(lockups).flatMap((forms) => TONES.map((tone) => inTone(forms, tone)))
  const { show, definitions } = createSprite([brand.logo.emblem.mark, ...marks])
  const cover = show(logoSvg(lockups, 'horizontal', 'dark'))
  const sections: [id: string, title: string, content: HtmlContent][] = [
    ['logo', 'Logo', html`<p>${rationaleOf(brand, config)}</p>${logoRules(lockups, show)}`],
    ['colour', 'Colour', colours(guide)],
    ['type', 'Type', type(guide)],
    ['voice', 'Voice', voice(guide)],
    ['context', 'In context', drawContexts(guide.showcase, show)],
    ['snippets', 'Snippets', guide.snippets.map(([title, code]) => html`<h3>${title}</h3><pre>${code.trim()}</pre>`)],
    ['files', 'Files', files(guide.paths)],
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
    html`<header><div>${cover}<h1>${brand.name} brand guide</h1><p dir="auto">${brand.tagline}</p></div><div class="band">${STEPS.map((step) => html`<span style="background:${design.scales.primary[step]}"></span>`)}</div></header>
<nav>${sections.map(([id, title]) => html`<a href="#${id}">${title}</a>`)}</nav>
<main>${sections.map(([id, title, content]) => html`<section id="${id}"><h2>${title}</h2>${content}</section>`)}</main>
${definitions()}`,
  )
}
