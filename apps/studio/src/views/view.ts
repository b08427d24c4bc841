import type { Opened } from '../engine.ts'
import type { Studio } from '../state.ts'

/** What every view is given. There is no brand while the first is being read, or if it cannot be. */
export interface ViewProps extends Studio {
  opened?: Opened
}
