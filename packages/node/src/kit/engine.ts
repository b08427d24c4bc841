import { createTools, type Engine, lazy } from '@brandkit/core/internal/config'
import { renderer } from '@brandkit/raster'
import { findFonts, readData } from './sources/fonts.ts'
import type { Inputs } from './sources/inputs.ts'

/** resvg and sharp, the bundled data, and the fonts that are installed in a project. */
export const engineFor = (root: string): Engine => ({ renderer, data: readData, fonts: lazy(() => findFonts(root)) })

export const toolsFor = (inputs: Inputs) => createTools(engineFor(inputs.root), inputs)

const shared = engineFor('.')

/** For reading images made elsewhere, whose oddities are not the user's to mend. */
export const quietTools = () => createTools(shared, { files: new Map() })
