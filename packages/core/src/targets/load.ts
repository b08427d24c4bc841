/** `buildKit`, loaded by a call, so that the small entry can offer it without the workshops that the large one holds. */
export const loadKitBuilder = async () => (await import('./kit.ts')).buildKit
