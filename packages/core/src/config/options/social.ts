import * as v from 'valibot'
import { isRecord } from '../../base/records.ts'
import { between, color, flag, listOf, path, settings, text, wholeNumber } from '../fields.ts'

const tint = v.optional(color)
const share = v.optional(between(0, 1))
const pixels = v.optional(between(0, 1000))

/** `false` leaves a decoration out, and `true` adds it with its defaults. */
const decoration = <Entries extends v.ObjectEntries>(entries: Entries) => v.optional(v.union([flag, settings(entries)]))

/** Lengths are in pixels of a card 1200 wide. */
const presetEntries = {
  /** One line, for `brandkit og --presets`. */
  summary: v.optional(text),
  /** Default: `center` for the brand's own card, `start` for a page's. */
  align: v.optional(v.picklist(['center', 'start'])),
  /** Where the colours that are not set come from. Default: `dark`. */
  ground: v.optional(v.picklist(['dark', 'light', 'brand'])),
  colors: v.optional(settings({ background: tint, accent: tint, text: tint, dim: tint })),
  /** Each is `heading`, `sans` or `mono`, or a family at hand. */
  fonts: v.optional(settings({ title: v.optional(text), body: v.optional(text) })),
  /** `x`, `y` and `size` are shares of the card. */
  glow: decoration({
    color: tint,
    opacity: share,
    x: v.optional(between(-1, 2)),
    y: v.optional(between(-1, 2)),
    size: v.optional(between(0.05, 3)),
  }),
  gradient: decoration({ to: tint, angle: v.optional(between(-360, 360)) }),
  scanlines: decoration({ opacity: share, spacing: v.optional(between(2, 100)) }),
  brackets: decoration({ color: tint, size: pixels, width: pixels, inset: pixels }),
  /** A band along the bottom edge. */
  bar: decoration({ color: tint, height: pixels }),
}

const presetSchema = settings(presetEntries)
export type Preset = v.InferOutput<typeof presetSchema>

const DATE_HINT = 'Use text such as "2026-03-01".'

/** What differs from page to page. */
const pageEntries = {
  /** Default: the brand's name. */
  title: v.optional(text),
  /** Default, on the brand's own card: its tagline. */
  description: v.optional(text),
  /** A row of short words. */
  features: v.optional(listOf(text)),
  /** Default: the site's host. */
  footer: v.optional(v.union([text, v.literal(false)])),
  author: v.optional(text),
  /** An ISO date is written out in the `locale`; other text stands as it is. */
  date: v.optional(
    v.union([
      text,
      v.pipe(
        v.date(DATE_HINT),
        v.transform((date) => date.toISOString()),
      ),
    ]),
  ),
}

export const pageSchema = v.object(pageEntries)
export type Page = v.InferInput<typeof pageSchema>

/** What a template is given. Images are data URIs. */
export interface TemplateProps extends Omit<Page, 'date'> {
  name: string
  date?: string
  width: number
  height: number
  logo: { src: string; width: number; height: number }
  colors: Record<'background' | 'accent' | 'text' | 'dim', string>
  fonts: Record<'sans' | 'heading' | 'mono', string>
}

/** A satori element tree, or a function that returns one. */
export type Template = object | ((props: TemplateProps) => unknown)

const LOCALE_HINT = 'Use a language tag, such as "en-GB".'

export const socialOptions = settings({
  ...presetEntries,
  ...pageEntries,
  /** A preset, or the name of one. Default: `minimal`. */
  preset: v.optional(v.union([text, presetSchema])),
  /** Presets of your own, by name. */
  presets: v.optional(v.record(v.string(), presetSchema)),
  template: v.optional(
    v.custom<Template>(
      (value) => typeof value === 'function' || isRecord(value),
      'Use an element tree, or a function that returns one.',
    ),
  ),
  /** In place of the brand's: a file, inline SVG, one group of an SVG, text, or false for none. */
  logo: v.optional(
    v.union([
      path,
      v.literal(false),
      settings({ src: v.optional(path), id: v.optional(text), text: v.optional(text) }),
    ]),
  ),
  /** Of `og.png`. Default: 1200 by 630. */
  width: v.optional(wholeNumber(200, 4096)),
  height: v.optional(wholeNumber(100, 4096)),
  format: v.optional(v.picklist(['png', 'jpeg', 'jpg', 'svg'])),
  /** Default: 150000. */
  maxBytes: v.optional(wholeNumber(1000, 1e8)),
  /** Adds banners for X, LinkedIn and YouTube. Default: false. */
  banners: v.optional(flag),
  /** Default: `en-US`. */
  locale: v.optional(
    v.pipe(v.string(LOCALE_HINT), v.regex(/^[a-z]{2,3}([-_][A-Za-z]{4})?([-_]([A-Za-z]{2}|\d{3}))?$/, LOCALE_HINT)),
  ),
  /** The site's handle on X. */
  handle: v.optional(text),
})

export type SocialSettings = v.InferOutput<typeof socialOptions>
