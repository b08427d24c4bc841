/** What `brandkit og` needs. It is loaded by a call, so that the small entry can offer it and stay small. */
export async function loadCardBatch() {
  const [{ cardTags, writeCards }, { readPages }] = await Promise.all([import('./batch.ts'), import('./pages.ts')])
  return { cardTags, readPages, writeCards }
}
