export { type BrowserOptions, type LogoSource, renderIco, renderPngs, renderWebSet } from './browser/icons.ts'
export { createBrand, createKit, type SourceOptions } from './browser/kit.ts'
