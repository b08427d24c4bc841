export interface SourceFile {
  /** What messages call it. */
  name: string
  bytes: Uint8Array
}
