export { type BrowserOptions, type LogoSource, renderIco, renderPngs, renderWebSet } from './browser/icons.ts'
