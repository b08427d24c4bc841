import { parseXml } from '@rgrove/parse-xml'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { decodeText } from '../src/base/decode-text.ts'
import { el, toXml } from '../src/graphics/svg/tree.ts'

const texts = fc.string({ unit: fc.constantFrom(...'<>&"\']a;#é日😀'), minLength: 1 })

test('any text stays text in markup', () => {
  const property = fc.property(texts, (text) => {
    const { root } = parseXml(toXml(el('title', { label: text }, text)))
    expect(root.text).toEqual(text)
    expect(root.attributes.label).toEqual(text)
  })
  fc.assert(property, { seed: 2 })
})

test('text reads the same in UTF-8 and UTF-16, with or without a mark', () => {
  const property = fc.property(texts, fc.constantFrom('', '\ufeff'), (tail, mark) => {
    const wide = () => Buffer.from(`${mark}{${tail}`, 'utf16le')
    for (const bytes of [Buffer.from(`${mark}{${tail}`), wide(), wide().swap16()])
      expect(decodeText(bytes).text).toBe(`{${tail}`)
  })
  fc.assert(property, { seed: 3 })
})
