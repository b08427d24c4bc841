/** A CSS string that is also safe inside a `<style>` element. */
export const cssString = (text: string): string =>
  `"${text.replace(/["\\<>&\p{Cc}]/gu, (character) => `\\${character.charCodeAt(0).toString(16)} `)}"`

/** A value as JavaScript source, also safe inside a `<script>` element. */
export const jsValue = (value: unknown, indent?: number): string =>
  JSON.stringify(value, null, indent).replace(
    /[<\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

/** Lower-case ASCII words joined by hyphens, for ids and file names. */
export function slugOf(text: string, fallback = 'brand'): string {
  const ascii = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
  return ascii.replace(/[^a-z0-9]+/g, '-').replace(/^-|-$/g, '') || fallback
}
