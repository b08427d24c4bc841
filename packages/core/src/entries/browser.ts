export { type BrowserOptions, type LogoSource, renderIco, renderPngs, renderWebSet } from '../browser/index.ts'
