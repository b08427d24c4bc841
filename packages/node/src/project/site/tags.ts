import { isDeepStrictEqual } from 'node:util'
import { createSocialTags, type HeadTag, type SocialTagOptions } from '@brandkit/core'
import { tagsToHtml } from '@brandkit/core/internal/config'
import { isRival, keyOf, swapTags } from '../../edit/head.ts'
import type { Element } from '../../edit/markup.ts'
import { applySplices } from '../../edit/splice.ts'
import { openPage, readHead } from './head.ts'

export interface PageTags {
  /** In place of the page's icon links. */
  icons?: HeadTag[]
  /** Its card's tags take the place of its image's. The others are added where it lacks them. */
  card?: SocialTagOptions
  /** Whether the page has an image of its own, beside which only the words are added. */
  keepsImage?: boolean
  /** Whether it names a card of an earlier run, and is to have none now. */
  losesCard?: boolean
}

const isImageKey = (key: string) => /^(og|twitter):image/.test(key)
/** X shows a small square without it. */
const isOurs = (key: string) => isImageKey(key) || key === 'twitter:card'
const FILLED_IN = /^(og:(title|description|type)|twitter:(title|description|site))$/

function iconChange(found: Element[], icons: HeadTag[]) {
  // A toolbar's colour and a home screen's label are the theme's to choose, where it does.
  const tags = icons.filter(
    ({ tag, attrs }) => tag === 'link' || !found.some((own) => keyOf(own.attrs) === keyOf(attrs)),
  )
  // A manifest behind a login is fetched only with this.
  const crossorigin = found.find(({ attrs }) => attrs.rel === 'manifest')?.attrs.crossorigin
  const links = tags
    .filter(({ tag }) => tag === 'link')
    .map((link) =>
      link.attrs.rel === 'manifest' && crossorigin ? { ...link, attrs: { ...link.attrs, crossorigin } } : link,
    )
  const gone = found.filter(
    ({ attrs }) =>
      isRival(attrs, links) && !icons.some((own) => own.tag === 'meta' && isDeepStrictEqual(own.attrs, { ...attrs })),
  )
  return { gone, kept: links, added: tags.filter(({ tag }) => tag === 'meta') }
}

function cardChange(found: Element[], card: SocialTagOptions, keepsImage = false) {
  const { tags } = createSocialTags(card)
  const present = new Set(found.filter(({ attrs }) => attrs.content?.trim()).map(({ attrs }) => keyOf(attrs)))
  const isLacking = (key: string) =>
    (FILLED_IN.test(key) || (keepsImage && key === 'twitter:card')) && !present.has(key)
  const added = tags.filter(({ attrs }) => isLacking(keyOf(attrs)))
  const isReplaced = (key: string) => (!keepsImage && isOurs(key)) || added.some(({ attrs }) => keyOf(attrs) === key)
  return {
    gone: found.filter(({ attrs }) => isReplaced(keyOf(attrs))),
    kept: keepsImage ? [] : tags.filter(({ attrs }) => isOurs(keyOf(attrs))),
    added,
  }
}

/** Hugo names the same picture again for search engines, as microdata. */
function echoChange(found: Element[], image: string | undefined) {
  const old = found.find(({ attrs }) => keyOf(attrs) === 'og:image')?.attrs.content
  const gone = found.filter(({ attrs }) => attrs.itemprop === 'image' && !keyOf(attrs) && old && attrs.content === old)
  const kept: HeadTag[] = image && gone.length ? [{ tag: 'meta', attrs: { itemprop: 'image', content: image } }] : []
  return { gone, kept, added: [] }
}

const cardRemoval = (found: Element[]) => ({
  gone: found.filter(({ attrs }) => isImageKey(keyOf(attrs))),
  kept: [],
  added: [],
})

/** A page with its tags changed, and no other byte. If they are right already, it comes back as it is. */
export function withTags(bytes: Buffer, { icons, card, keepsImage, losesCard }: PageTags): Buffer {
  const { text, encode, isUnicode } = openPage(bytes)
  const { elements } = readHead(text)
  const found = elements.filter(({ name }) => name === 'link' || name === 'meta')
  const print = (tag: HeadTag) => {
    const html = tagsToHtml([tag]).trim()
    return isUnicode ? html : html.replace(/\P{ASCII}/gu, (character) => `&#${character.codePointAt(0)};`)
  }
  const changes = [
    icons && iconChange(found, icons),
    card && cardChange(found, card, keepsImage),
    losesCard ? cardRemoval(found) : undefined,
    losesCard || (card && !keepsImage) ? echoChange(found, card?.image) : undefined,
  ].flatMap((change) => change ?? [])
  const splices = changes.flatMap(({ gone, kept, added }) => {
    const isRight = isDeepStrictEqual(
      gone.map(({ attrs }) => ({ ...attrs })),
      kept.map(({ attrs }) => attrs),
    )
    const tags = [...(isRight ? [] : kept), ...added]
    return isRight && !tags.length ? [] : swapTags(text, elements, isRight ? [] : gone, tags.map(print))
  })
  return splices.length ? encode(applySplices(text, splices)) : bytes
}
