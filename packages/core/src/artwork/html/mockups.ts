import type { Palette } from '../../color/palettes/brief.ts'
import type { Category } from '../../color/palettes/categories.ts'
import type { Tokens } from '../../color/theme/tokens.ts'
import { type Html, html } from './html.ts'

export const MOCKUP_CSS = `
.mock{height:250px;overflow:hidden;padding:16px 18px;display:grid;grid-template-rows:auto 1fr;gap:12px;text-align:left;font-size:12px;line-height:1.35;font-family:var(--mock-sans,inherit);background:var(--background);color:var(--foreground)}
.mock b{font-weight:650}.mock small{font-size:11px;color:var(--muted-foreground)}.mock em{font-style:normal;color:var(--primary-text);font-weight:600}
.m-row{display:flex;align-items:center;justify-content:space-between;gap:8px;min-width:0}.m-row>span:first-child{overflow:hidden;white-space:nowrap;text-overflow:ellipsis}
.m-col{display:grid;gap:9px;align-content:center;min-width:0}.m-two{display:grid;grid-auto-flow:column;grid-auto-columns:1fr;gap:8px}
.m-name,.m-big{font-family:var(--mock-heading,inherit)}.m-name{font-size:14px}.m-big{font-size:24px;line-height:1.12;letter-spacing:-.02em;display:block}
.m-dot{display:inline-block;width:16px;height:16px;border-radius:5px;margin-right:7px;vertical-align:-3px;background:var(--dot,var(--primary))}.m-round{border-radius:50%}
.m-card{display:grid;gap:3px;padding:10px 12px;border-radius:10px;background:var(--card);color:var(--card-foreground);border:1px solid var(--border)}
.m-go,.m-alt{padding:8px 13px;border-radius:8px;font-weight:600;text-align:center;white-space:nowrap}.m-go{background:var(--primary);color:var(--primary-foreground)}.m-alt{background:var(--secondary);color:var(--secondary-foreground)}
.m-tag{padding:2px 8px;border-radius:9px;font-size:11px;background:var(--accent);color:var(--accent-foreground)}
.m-bars{display:flex;align-items:end;gap:5px;height:78px}.m-bars span{flex:1;border-radius:3px 3px 0 0;background:var(--chart-1)}.m-bars span:nth-child(even){opacity:.4}
.m-track{height:7px;border-radius:4px;background:linear-gradient(90deg,var(--primary) 68%,var(--muted) 0)}
.m-art{height:84px;border-radius:7px;margin-bottom:4px;background:radial-gradient(circle at 65% 40%,var(--dot) 22%,#0000 23%),linear-gradient(140deg,var(--primary),var(--accent))}
.m-seeds{display:flex;height:26px;box-shadow:0 -1px #8883}.m-seeds span{flex:1}.m-seeds span:first-child{flex:3}
.m-logo img{display:block;height:20px;max-width:150px;object-fit:contain;object-position:left}
.m-code{font-family:var(--mock-mono,ui-monospace,monospace)}`

const asset = (chart: number, name: string, amount: string) =>
  html`<span class="m-row"><span><span class="m-dot m-round" style="--dot:var(--chart-${chart})"></span>${name}</span><b>${amount}</b></span>`
const figure = (label: string, value: string, aside = '') =>
  html`<span class="m-card"><small>${label}</small><span class="m-row"><b class="m-big">${value}</b><em>${aside}</em></span></span>`
const buttons = (main: string, other: string) =>
  html`<span class="m-two"><span class="m-go">${main}</span><span class="m-alt">${other}</span></span>`
const piece = (chart: number, name: string, price: string) =>
  html`<span class="m-card"><span class="m-art" style="--dot:var(--chart-${chart})"></span><span class="m-row"><b>${name}</b><em>${price}</em></span></span>`
const post = (chart: number, name: string, text: string) =>
  html`<span class="m-card"><span class="m-row"><span><span class="m-dot m-round" style="--dot:var(--chart-${chart})"></span><b>${name}</b></span><em>Follow</em></span><span>${text}</span></span>`

const MOCKUPS = {
  wallet: () => [
    figure('Balance', '$12,480.52', '+2.4%'),
    buttons('Send', 'Receive'),
    asset(1, 'Savings', '$8,210'),
    asset(2, 'Everyday', '$3,960'),
  ],
  swap: () => [
    figure('You pay', '2.50', 'SOL'),
    figure('You get', '412.18', 'USDC'),
    html`<span class="m-go">Swap</span>`,
  ],
  staking: () => [
    html`<span class="m-two">${figure('Staked', '1,240')}${figure('Yield', '7.2%')}</span>`,
    html`<span class="m-card"><span class="m-row"><span>Next reward</span><em>in 9 hours</em></span><span class="m-track"></span></span>`,
    buttons('Stake', 'Claim'),
  ],
  nft: () => [
    html`<span class="m-two">${piece(2, 'Drift 12', '4.2')}${piece(3, 'Halo 7', '1.8')}</span>`,
    buttons('Place a bid', 'Explore'),
  ],
  dashboard: () => [
    html`<span class="m-two">${figure('Requests', '48.2k')}${figure('Uptime', '99.9%')}</span>`,
    html`<span class="m-card"><span class="m-bars">${[35, 52, 44, 66, 58, 80, 71, 100].map((height) => html`<span style="height:${height}%"></span>`)}</span></span>`,
  ],
  social: () => [
    post(1, 'Studio notes', 'The first sketches are up.'),
    post(2, 'Weekend walks', 'Who is in for Sunday?'),
    buttons('New post', 'Invite'),
  ],
  shop: () => [
    html`<span class="m-two">${piece(2, 'Everyday', '$18')}${piece(3, 'Special', '$24')}</span>`,
    buttons('Add to basket', 'Browse'),
  ],
  booking: () => [
    figure('Next free time', 'Tuesday', '9:30'),
    buttons('Book it', 'Other times'),
    asset(1, 'First visit', '45 min'),
    asset(2, 'Follow-up', '20 min'),
  ],
  generic: (tagline: string) => [
    html`<b class="m-big">${tagline.length > 48 ? `${[...tagline].slice(0, 46).join('')}…` : tagline}</b>`,
    html`<small>Set up in a minute, and free to try.</small>`,
    buttons('Get started', 'Read the docs'),
    html`<span class="m-card m-code"><span><em>$</em> npm run dev</span></span>`,
  ],
}

export type MockupName = keyof typeof MOCKUPS

const BY_WORDS: [MockupName, RegExp][] = [
  ['swap', /\b(swap|exchang|dex\b|trad(e|ing))/i],
  ['staking', /\b(stak(e|ing)|yield|validator|lend)/i],
  ['nft', /\b(nft|collect[ia]b|galler|marketplace|mint)/i],
  ['wallet', /\b(wallet|pay|bank|money|saving)/i],
  ['dashboard', /\b(dashboard|analytic|metric|monitor|observ)/i],
  ['social', /\b(social|chat|communit|friend|feed)/i],
]
const BY_CATEGORY: Partial<Record<Category, MockupName>> = {
  defi: 'wallet',
  infra: 'dashboard',
  consumer: 'social',
  finance: 'wallet',
  community: 'social',
  shop: 'shop',
  beauty: 'shop',
  food: 'shop',
  health: 'booking',
  travel: 'booking',
  home: 'booking',
  pets: 'booking',
  sport: 'booking',
  education: 'booking',
  business: 'booking',
  nature: 'shop',
  media: 'social',
}

export const mockupFor = (category: Category | undefined, description = ''): MockupName =>
  BY_WORDS.find(([, words]) => words.test(description))?.[0] ?? (category && BY_CATEGORY[category]) ?? 'generic'

export const tokenStyle = (tokens: Tokens): string =>
  Object.entries(tokens)
    .map(([name, value]) => `--${name}:${value}`)
    .join(';')

/** A small product in a theme's colours. It holds only inline elements, so that it can stand in a button. */
export function drawMockup(
  kind: MockupName,
  { name, tagline }: { name: string; tagline?: string },
  tokens: Tokens,
  logo?: Html,
): Html {
  const head = logo
    ? html`<span class="m-logo">${logo}</span>`
    : html`<span><span class="m-dot"></span><b class="m-name">${name}</b></span>`
  return html`<span class="mock" aria-hidden="true" style="${tokenStyle(tokens)}"><span class="m-row">${head}<span class="m-tag">New</span></span><span class="m-col">${MOCKUPS[kind](tagline || 'Make something good')}</span></span>`
}

/** A palette's five colours in a strip, the brand's first. */
export const drawSeeds = ({ primary, primarySoft, bgBase, bgElevated, fgBase }: Palette['seeds']): Html =>
  html`<span class="m-seeds">${[primary, primarySoft, bgBase, bgElevated, fgBase].map((color) => html`<span style="background:${color}"></span>`)}</span>`
