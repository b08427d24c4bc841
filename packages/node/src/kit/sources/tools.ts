import { lazy, type ReadingTools } from '@brandkit/core/internal'
import { renderer } from '@brandkit/raster'
import { findFonts } from './fonts.ts'

const fonts = lazy(() => findFonts('.'))

/** For reading images made elsewhere, whose oddities are not the user's to mend. */
export const quietTools = (): ReadingTools => ({ renderer, fonts, warn: () => {} })
