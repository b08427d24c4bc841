// For brandkit's own packages, not a public contract.
export { cssBlock, fontVariables, modeVariables, scaleVariables, utilityVariables } from '../targets/theme/css.ts'
export { type BrandFont, fontFaceCss, readBrandFonts } from '../text/brand-fonts.ts'
export { createDesign, type Design } from '../theme/design.ts'
export { describeFailure } from '../theme/report.ts'
