import { type Site, suitsEveryPage, tagsToHtml } from '@brandkit/node/adapter'

export const PREFIX = 'virtual:brandkit/'

const constants = (values: Record<string, unknown>) =>
  Object.entries(values)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)}\n`)
    .join('')

function head({ tags }: Site): string {
  const attributesOf = (name: string) => tags.filter(({ tag }) => tag === name).map(({ attrs }) => attrs)
  const shared = tags.filter(suitsEveryPage)
  const meta = shared.filter(({ tag }) => tag === 'meta').map(({ attrs }) => attrs)
  return constants({ tags: shared, html: tagsToHtml(shared), links: attributesOf('link'), meta })
}

/** One export for each form, so that a bundle holds only those that it uses. */
function logos(site: Site): string {
  const forms = site.paths.flatMap((path) => {
    const [, layout, tone] = path.match(/^logos\/(?!app-)(\w+)-(\w+)\.svg$/) ?? []
    if (!tone) return []
    const name = layout + tone.replace(/^./, (letter) => letter.toUpperCase())
    const svg = site.read(path)
    return [
      [name, `data:image/svg+xml;base64,${svg.toString('base64')}`],
      [`${name}Svg`, svg.toString()],
    ]
  })
  return constants(Object.fromEntries(forms))
}

/** Each virtual module, with the target that it is made from. */
export const MODULES: Record<string, { target: string; code(site: Site): string }> = {
  head: { target: 'web', code: head },
  tokens: {
    target: 'theme',
    code: (site) => `${constants({ tokens: site.tokens })}export default tokens\n`,
  },
  logos: { target: 'logos', code: logos },
}
