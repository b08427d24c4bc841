import { loadMark, readSource } from '@brandkit/core/internal'
import { baseTools } from './engine.ts'
import { type Studio, withFiles } from './state.ts'

const extensionOf = (format: string) => (format === 'jpeg' ? 'jpg' : format)

const bytesOf = async (file: File) => new Uint8Array(await file.arrayBuffer())

/** Makes a file the logo, once it is known to be one. It is named after what it really is. */
export async function takeLogo(file: File, { state, update }: Studio): Promise<void> {
  const bytes = await bytesOf(file)
  const path = `./logo.${extensionOf((await loadMark({ name: file.name, bytes }, baseTools)).format)}`
  // These were said of the old logo, and the new one brings its own colour.
  const {
    color: _color,
    rationale: _rationale,
    theme: { seeds: _seeds, ...theme } = {},
    logos: { wordmark: _wordmark, nameOnly: _nameOnly, lockup: _lockup, ...logos } = {},
    ...kept
  } = state.config
  const config = {
    ...kept,
    logo: path,
    ...(Object.keys(theme).length && { theme }),
    ...(Object.keys(logos).length && { logos }),
  }
  update({ config, ...withFiles(state, { [path]: bytes }), view: state.view === 'Logo' ? 'Logo' : 'Kit' })
}

export async function takeCardPicture(file: File, { state, update, set }: Studio): Promise<void> {
  const bytes = await bytesOf(file)
  const path = `./card.${extensionOf((await readSource(bytes)).format)}`
  update(withFiles(state, { [path]: bytes }))
  set('social.image', path)
}
