import { type Html, type HtmlContent, html } from './html.ts'

export const CONTEXT_CSS = `
.scenes{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(100%,290px),1fr));gap:20px}.scenes figure{margin:0;display:grid;grid-template-rows:1fr auto;gap:8px;min-width:0;break-inside:avoid}
.scenes figcaption{font-size:13px}.shown{display:block;flex:none}.shown>*{display:block;width:100%;height:100%;object-fit:contain}
.absent{display:grid;place-items:center;outline:1px dashed #8e8e98;outline-offset:-1px;border-radius:4px}
.scene{min-height:250px;border-radius:14px;padding:20px;display:grid;gap:14px;align-content:center;overflow:hidden;font:13px/1.35 Inter,system-ui,sans-serif;background:#eceef2;color:#202124;color-scheme:light}
.scene>*{min-width:0}.clip{overflow:hidden;white-space:nowrap;text-overflow:ellipsis;min-width:0}.line{display:flex;gap:9px;align-items:center}
.window,.leaf{border-radius:10px;overflow:hidden;background:#fff;box-shadow:0 1px 2px #0002,0 6px 16px #0000000f}.leaf{padding:12px 16px;display:grid;grid-template-columns:minmax(0,1fr);gap:3px}
.tabs{display:flex;align-items:center;padding:7px 10px 0 14px;background:#dee1e6}.tabs .line{width:170px;min-width:0;padding:8px 12px;border-radius:9px 9px 0 0;background:#fff}
.tabs::before{content:"";flex:none;width:10px;height:10px;margin-right:46px;border-radius:50%;background:#ff5f57;box-shadow:16px 0 #febc2e,32px 0 #28c840}
.address{margin:8px 10px;padding:5px 14px;border-radius:14px;background:#f1f3f4}
.night{background:#35363a;color:#e8eaed;color-scheme:dark}.night .tabs,.night .address{background:#1b1b1e}.night .line{background:#35363a}
.stub{flex:none;width:56px;height:8px;border-radius:4px;background:#e3e5e9}.line .clip+.stub{margin-left:12px}
.result{font-size:19px;color:#1a0dab}.faint{color:#55595e}.disc{padding:5px;border-radius:50%;background:#f1f3f4}
.home{grid-template-columns:repeat(3,60px);justify-content:center;gap:16px 26px;text-align:center;font-size:11px;color:#fff;background:linear-gradient(160deg,#45508a,#1d2240)}.home>div{display:grid;gap:6px;align-content:start}
.blank{width:60px;height:60px;border-radius:13.5px;background:#ffffff24}.home>div:has(.blank)::after{content:"";width:34px;height:5px;margin:5px auto;border-radius:3px;background:#ffffff30}
.round{background:linear-gradient(160deg,#33605a,#14292a)}.round .blank,.round .mask{border-radius:50%}
.mask{width:60px;height:60px;overflow:hidden;border-radius:13.5px;display:grid;place-content:center}.mask:has(img){background:#000}.round .mask{background:#fff}.round .themed{background:#d5ecd9}
.dock{justify-content:center;align-content:end;padding-bottom:12px;background:radial-gradient(120% 90% at 15% 0,#f0b9a4,#0000 70%),linear-gradient(150deg,#8f7fc6,#35468c)}
.dock::before{content:"";height:112px;margin:0 14px 6px;border-radius:10px;background:linear-gradient(#ffffff73 22px,#ffffff40 0);box-shadow:0 8px 24px #0002}
.dock>div{display:flex;align-items:center;padding:3px 5px;border-radius:20px;background:#ffffff47;box-shadow:inset 0 0 0 1px #ffffff40}.dock .blank{width:52px;height:52px;margin:6px;border-radius:12px;background:#ffffff59}
.unfurl .window{width:min(100%,300px);justify-self:center}.unfurl .shown{aspect-ratio:40/21}.unfurl .shown>*{object-fit:cover}.unfurl .shown+div{padding:8px 14px;display:grid}`

/** Each picture is in whatever form the page's `show` takes. */
export interface Showcase {
  name: string
  tagline?: string
  host: string
  favicon?: string
  faviconDark?: string
  apple?: string
  maskable?: string
  monochrome?: string
  mac?: string
  card?: string
}

export const imageAt = (url: string): Html => html`<img src="${url}" alt="">`

/** In px, under a mask of 60: the icon's safe 80% fills 66 of the 72 dp that a launcher shows. */
const MASKABLE_SIZE = 69

const blank = html`<div class="blank"></div>`
const neighbour = html`<div>${blank}</div>`
const stub = html`<span class="stub"></span>`

/** The icons and the card where people will meet them. */
export function drawContexts({ name, tagline, host, ...art }: Showcase, show: (picture: string) => Html): Html {
  const image = (picture: string | undefined, size?: number) =>
    html`<span class="shown${picture ? '' : ' absent'}" style="${size && `width:${size}px;height:${size}px`}">${picture ? show(picture) : (size ?? 60) > 40 && 'None'}</span>`
  const label = html`<div class="clip">${name}</div>`
  const browser = (picture: string | undefined, kind: string) =>
    html`<div class="window ${kind}"><div class="tabs"><div class="line">${image(picture, 16)}${label}</div></div><div class="address clip">${host}</div></div>`
  const app = (picture: string | undefined, size: number, kind = '') =>
    html`<div><div class="${picture && `mask ${kind}`}">${image(picture, picture ? size : 60)}</div>${label}</div>`
  const scenes: [title: string, kind: string, scene: HtmlContent][] = [
    ['Browser tabs, light and dark', '', [browser(art.favicon, ''), browser(art.faviconDark, 'night')]],
    [
      'A bookmark and a search result',
      '',
      html`<div class="leaf"><div class="line">${image(art.favicon, 16)}${label}${stub}${stub}</div></div><div class="leaf"><div class="line"><span class="disc">${image(art.favicon, 18)}</span><div class="clip">${label}<div class="clip faint">${host}</div></div></div><div class="clip result">${name}</div><div class="clip faint">${tagline}</div></div>`,
    ],
    [
      'A link preview',
      'unfurl',
      html`<div class="window">${image(art.card)}<div><b class="clip">${name}</b><span class="clip faint">${host}</span></div></div>`,
    ],
    ['iOS', 'home', [neighbour, app(art.apple, 60), Array(4).fill(neighbour)]],
    [
      'Android, plain and themed',
      'home round',
      [app(art.maskable, MASKABLE_SIZE), app(art.monochrome, 47, 'themed'), Array(4).fill(neighbour)],
    ],
    ['The macOS dock', 'dock', html`<div>${blank}${image(art.mac, 64)}${blank}${blank}</div>`],
  ]
  return html`<div class="scenes">${scenes.map(([title, kind, scene]) => html`<figure><div class="scene ${kind}">${scene}</div><figcaption>${title}</figcaption></figure>`)}</div>`
}
