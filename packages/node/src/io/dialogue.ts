import { BrandkitError } from '@brandkit/core/internal/config'

/** A person to put questions to. A workflow that is given none asks nothing. */
export interface Dialogue {
  /** Asks until `read` accepts the answer. It refuses one by throwing a `BrandkitError`. */
  ask<Value>(question: string, read: (answer: string) => Value | Promise<Value>): Promise<Value>
  /** The index of the chosen label. */
  choose(question: string, labels: readonly string[]): Promise<number>
  confirm(question: string): Promise<boolean>
  say(line: string): void
}

export const cancelled = () =>
  new BrandkitError('cancelled', 'Cancelled: nothing was changed.', 'Run the command again when you are ready.')
