import { remember } from './memo.ts'
/** Reads a file of `@brandkit/fonts` by its path there. */
export type ReadData = (path: string) => Promise<Uint8Array>

const tables = new Map<string, Promise<Map<string, string>>>()

async function unpack(bytes: Uint8Array): Promise<Map<string, string>> {
  // A web server may have unzipped it on the way.
  const json = bytes[0] === 0x1f ? (await import('fflate')).gunzipSync(bytes) : bytes
  return new Map(Object.entries<string>(JSON.parse(new TextDecoder().decode(json))))
}

function readTable(path: string, read: ReadData): Promise<Map<string, string>> {
  return remember(tables, path, () => read(path).then(unpack))
}

/** Lucide's icons by name: the content of a 24-unit SVG. */
export const readIcons = (read: ReadData) => readTable('icons.json.gz', read)

/** Phosphor's filled signs by name: their tags, a bar, and path data in a square of 256 units. */
export const readSigns = (read: ReadData) => readTable('signs.json.gz', read)

/** Well-known brands' colours, by their Simple Icons slug. */
export const readBrandColors = (read: ReadData) => readTable('brands.json.gz', read)

/** Twemoji's SVG of one emoji, if it has one. */
export async function readEmoji(emoji: string, read: ReadData): Promise<string | undefined> {
  const codes = [...emoji.replace(/[\ufe0e\ufe0f]/g, '')].map((character) => character.codePointAt(0)?.toString(16))
  return codes[0] && (await readTable(`emoji/${codes[0].at(-1)}.json.gz`, read)).get(codes.join('-'))
}
