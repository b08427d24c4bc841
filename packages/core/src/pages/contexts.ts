import { type Html, html } from './html.ts'

export const CONTEXT_CSS = `
.scenes{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(100%,300px),1fr));gap:20px}.scenes figure{margin:0;display:grid;grid-template-rows:1fr auto;gap:8px;min-width:0;break-inside:avoid}
.scenes figcaption{font-size:13px;opacity:.8}.scenes img{display:block;flex:none}
.scene{min-height:170px;border-radius:14px;padding:20px;display:grid;gap:12px;align-content:center;overflow:hidden;font:13px/1.35 system-ui,sans-serif;background:#fff;color:#202124;box-shadow:inset 0 0 0 1px #8883}
.scene>*{min-width:0}.clip{overflow:hidden;white-space:nowrap;text-overflow:ellipsis;min-width:0}.line{display:flex;gap:9px;align-items:center}
.tabs{display:flex;padding:7px 8px 0;border-radius:8px;background:#dee1e6}.tabs .line{width:190px;padding:8px 12px;border-radius:9px 9px 0 0;background:#fff}
.tabs.night{background:#1b1b1e;color:#e8eaed}.tabs.night .line{background:#35363a}
.result{font-size:18px;color:#1a0dab}.faint{color:#55595e}.disc{padding:5px;border-radius:50%;background:#f1f3f4}
.home{grid-auto-flow:column;justify-content:center;gap:20px;text-align:center;font-size:11px;color:#fff;background:#2d3550}.home>div{width:60px;display:grid;gap:6px;align-content:start}
.home .blank{width:60px;height:60px;border-radius:13px;background:#ffffff26}.home.round .blank{border-radius:50%}.home.round{background:#24403d}
.mask{width:60px;height:60px;overflow:hidden;border-radius:13.5px}.round .mask{border-radius:50%}.round .mask img{margin:-7.5px}.themed{background:#d5ecd9}
.dock{justify-content:center;align-content:end;background:#59628c}.dock>div{display:flex;align-items:center;gap:4px;padding:3px 6px;border-radius:20px;background:#ffffff40}.dock .blank{width:52px;height:52px;margin:6px;border-radius:12px;background:#ffffff59}
.unfurl{padding:0;gap:0;align-content:start}.unfurl img{width:100%;height:auto}.unfurl>div{padding:10px 14px;display:grid}`

/** Each image is a URL. */
export interface Showcase {
  name: string
  tagline?: string
  host: string
  favicon: string
  faviconDark: string
  apple: string
  maskable: string
  monochrome: string
  mac: string
  card: string
}

const image = (src: string, size: number) => html`<img src="${src}" width="${size}" height="${size}" alt="">`
const blank = html`<div class="blank"></div>`

/** The icons and the card where people will meet them. */
export function drawContexts({ name, tagline, host, ...art }: Showcase): Html {
  const label = html`<div class="clip">${name}</div>`
  const scenes: [string, string, Html][] = [
    [
      'Browser tabs, light and dark',
      '',
      html`<div class="tabs"><div class="line">${image(art.favicon, 16)}${label}</div></div><div class="tabs night"><div class="line">${image(art.faviconDark, 16)}${label}</div></div>`,
    ],
    [
      'A bookmark and a search result',
      '',
      html`<div class="line">${image(art.favicon, 16)}${label}</div><div><div class="line"><span class="disc">${image(art.favicon, 18)}</span><span class="clip faint">${host}</span></div><div class="clip result">${name}</div><div class="clip faint">${tagline}</div></div>`,
    ],
    [
      'iOS',
      'home',
      html`<div>${blank}</div><div><div class="mask">${image(art.apple, 60)}</div>${label}</div><div>${blank}</div>`,
    ],
    [
      'Android, plain and themed',
      'home round',
      html`<div><div class="mask">${image(art.maskable, 75)}</div>${label}</div><div><div class="mask themed"><div style="padding:14px">${image(art.monochrome, 47)}</div></div>${label}</div><div>${blank}</div>`,
    ],
    ['The macOS dock', 'dock', html`<div>${blank}${image(art.mac, 64)}${blank}</div>`],
    [
      'A link preview',
      'unfurl',
      html`<img src="${art.card}" alt=""><div><span class="clip faint">${host}</span><b class="clip">${name}</b></div>`,
    ],
  ]
  return html`<div class="scenes">${scenes.map(([title, kind, scene]) => html`<figure><div class="scene ${kind}">${scene}</div><figcaption>${title}</figcaption></figure>`)}</div>`
}
