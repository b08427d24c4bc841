export interface SourceFile {
  /** Its name, for messages. */
  name: string
  bytes: Uint8Array
}
