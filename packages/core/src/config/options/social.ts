import * as v from 'valibot'
import { isRecord } from '../../base/records.ts'
import { between, color, flag, listOf, path, type Schema, settings, text, wholeNumber } from '../fields.ts'

export const CARD_LAYOUTS = ['plain', 'docs', 'cover', 'split', 'screenshot'] as const
/** Words alone; words beside a large pale symbol; words over a picture; words beside a picture; words beside a window. */
export type CardLayout = (typeof CARD_LAYOUTS)[number]

/** A soft light behind a card's words. */
export interface Glow {
  /** Default: the accent. */
  color?: string
  /** From 0 to 1. Default: what suits the card's background. */
  opacity?: number
  /** Its centre, as a share of the width. Default: 0.5 on a centred card, else 0.95. */
  x?: number
  /** Its centre, as a share of the height. Default: -0.12. */
  y?: number
  /** As a share of the card. Default: 0.72. */
  size?: number
}

/** A card's background running into another colour. */
export interface GradientOptions {
  /** Default: the background's neighbour on the hue circle. */
  to?: string
  /** In degrees, as in CSS. Default: 135. */
  angle?: number
}

/** Fine lines across a card. */
export interface ScanlineOptions {
  /** From 0 to 1. Default: 0.3. */
  opacity?: number
  /** Default: 6. */
  spacing?: number
}

/** An angle in each corner of a card. */
export interface BracketOptions {
  /** Default: the accent. */
  color?: string
  /** The length of each arm. Default: 36. */
  size?: number
  /** The width of the line. Default: 4. */
  width?: number
  /** From the card's edge. Default: 34. */
  inset?: number
}

/** A band along a card's bottom edge. */
export interface BarOptions {
  /** Default: the accent. */
  color?: string
  /** Default: 26. */
  height?: number
}

/** A card's look. Lengths are in pixels of a card 1200 wide. For a decoration, `true` adds it with its defaults. */
export interface Preset {
  /** One line, for `brandkit og --presets`. Default: none. */
  summary?: string
  /** Where the words and the picture go. The last three need an `image`. Default: chosen from what the page has. */
  layout?: CardLayout
  /** Default: `center` for the brand's own card, `start` for a page's. */
  align?: 'center' | 'start'
  /** The background, from which the colours that are not set come. Default: `dark`. */
  ground?: 'dark' | 'light' | 'brand'
  /** CSS colours. Default: from `ground` and the brand colour. */
  colors?: Partial<Record<'background' | 'accent' | 'text' | 'dim', string>>
  /** Each is `heading`, `sans` or `mono`, or a family at hand. Default: `heading` and `sans`. */
  fonts?: Partial<Record<'title' | 'body', string>>
  /** Default: false. */
  glow?: boolean | Glow
  /** The background running into another colour. Default: false. */
  gradient?: boolean | GradientOptions
  /** Fine lines across the card. Default: false. */
  scanlines?: boolean | ScanlineOptions
  /** An angle in each corner. Default: false. */
  brackets?: boolean | BracketOptions
  /** A band along the bottom edge. Default: false. */
  bar?: boolean | BarOptions
}

/** The words and pictures that differ from one page's card to another's. */
export interface Page {
  /** Default: the brand's name. */
  title?: string
  /** Default: none, or on the brand's own card its tagline. */
  description?: string
  /** A row of short words. Default: none. */
  features?: string[]
  /** The last line. Default: the site's host. */
  footer?: string | false
  /** For an article. Default: none. */
  author?: string
  /** An ISO date is written out in the `locale`; other text stands as it is. Default: none. */
  date?: string | Date
  /** A line above the title, such as "Guides › Deploying". Default: none. */
  section?: string
  /** A picture's file: a photograph, an illustration or a screenshot. Default: none. */
  image?: string
  /** The file of the author's picture. Default: none. */
  avatar?: string
  /** A preset, or the name of one. Default: `minimal`, or the one that suits the picture or the section. */
  preset?: string | Preset
}

/** A page of a built site, as it was read. */
export interface SitePage extends Page {
  /** Its file, from the site's folder, such as `blog/hello/index.html`. */
  path: string
}

/** Gives the fields to change for a page's card, or `false` for no card. */
export type PageEditor = (page: SitePage) => Page | false | undefined | Promise<Page | false | undefined>

/** Which pages of a built site get a card, and how each looks. Globs are matched against a page's path, with or without `.html`. */
export interface PagesSettings {
  /** The globs of pages that get no card. Default: none. */
  skip?: string[]
  /** The globs of pages that get a card even if they have an image of their own. Default: none. */
  replace?: string[]
  /** Presets by glob. The first that matches counts. Default: none. */
  presets?: Record<string, string | Preset>
  /** Called for each page, last. Default: none. */
  edit?: PageEditor
}

/** What a template is given. */
export interface TemplateProps extends Omit<Page, 'date' | 'preset'> {
  /** The brand's name. */
  name: string
  /** The page's date, written out. Default: none. */
  date?: string
  /** The card's, in pixels. */
  width: number
  /** The card's, in pixels. */
  height: number
  /** `src` is a data URI. */
  logo: { src: string; width: number; height: number }
  /** CSS colours. */
  colors: Record<'background' | 'accent' | 'text' | 'dim', string>
  /** Font families. */
  fonts: Record<'sans' | 'heading' | 'mono', string>
}

/** A satori element tree, or a function that returns one. */
export type Template = object | ((props: TemplateProps) => unknown)

/** A picture or text that a card shows in place of the brand's logo. */
export interface CardLogo {
  /** A file or inline SVG. Default: the logo's file. */
  src?: string
  /** The id of the one group of an SVG to show. Default: all of it. */
  id?: string
  /** Text in place of a picture. Default: none. */
  text?: string
}

/** The options of the `social` target. Those of a preset are laid over `preset`. */
export interface SocialSettings extends Preset, Page {
  /** For `brandkit site`. In Vite it also gives each HTML entry a card of its own. Default: false. */
  pages?: boolean | PagesSettings | PageEditor
  /** Presets of your own, by name. Default: none. */
  presets?: Record<string, Preset>
  /** Draws the whole card in place of a preset. Default: none. */
  template?: Template
  /** A file, inline SVG, or false for none. Default: the brand's logo. */
  logo?: string | false | CardLogo
  /** Of `og.png`, in pixels. Default: 1200. */
  width?: number
  /** Of `og.png`, in pixels. Default: 630 in 1200 of the width. */
  height?: number
  /** Default: `png`, or `jpeg` for a card with a photograph. */
  format?: 'png' | 'jpeg' | 'jpg' | 'svg'
  /** The most that a card may weigh. Default: 150000. */
  maxBytes?: number
  /** Adds banners for X, LinkedIn and YouTube. Default: false. */
  banners?: boolean
  /** A language tag. Default: `en-US`. */
  locale?: string
  /** The site's handle on X. Default: none. */
  handle?: string
}

/** Once checked, a date is text. */
export type WithDateAsText<Value extends Page> = Omit<Value, 'date'> & { date?: string }

const tint = v.optional(color)
const share = v.optional(between(0, 1))
const pixels = v.optional(between(0, 1000))

const decoration = <Entries extends v.ObjectEntries>(entries: Entries) => v.optional(v.union([flag, settings(entries)]))

const presetEntries = {
  summary: v.optional(text),
  layout: v.optional(v.picklist(CARD_LAYOUTS)),
  align: v.optional(v.picklist(['center', 'start'])),
  ground: v.optional(v.picklist(['dark', 'light', 'brand'])),
  colors: v.optional(settings({ background: tint, accent: tint, text: tint, dim: tint })),
  fonts: v.optional(settings({ title: v.optional(text), body: v.optional(text) })),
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
  bar: decoration({ color: tint, height: pixels }),
}

const presetSchema = settings(presetEntries)

const presetChoice = v.union([text, presetSchema])

const DATE_HINT = 'Use text such as "2026-03-01".'

/** JavaScript would take 30 February for a day in March. Text that is no ISO date stands as it is. */
function isPossibleDate(date: string): boolean {
  const day = date.match(/^\d{4}-\d\d-\d\d/)?.[0]
  return !day || new Date(day).toJSON()?.startsWith(day) === true
}

const pageEntries = {
  title: v.optional(text),
  description: v.optional(text),
  features: v.optional(listOf(text)),
  footer: v.optional(v.union([text, v.literal(false)])),
  author: v.optional(text),
  section: v.optional(text),
  image: v.optional(path),
  avatar: v.optional(path),
  preset: v.optional(presetChoice),
  date: v.optional(
    v.union([
      v.pipe(
        text,
        v.check(isPossibleDate, 'That day is not in the calendar. Use year-month-day, such as "2026-03-01".'),
      ),
      v.pipe(
        v.date(DATE_HINT),
        v.transform((date) => date.toISOString()),
      ),
    ]),
  ),
}

export const pageSchema: Schema<WithDateAsText<Page>> = v.object(pageEntries)

export const isFunction = (value: unknown): boolean => typeof value === 'function'
const pageEditor = v.custom<PageEditor>(isFunction, 'Use a function that returns a page’s fields.')

const LOCALE_HINT = 'Use a language tag, such as "en-GB".'

export const socialOptions: Schema<WithDateAsText<SocialSettings>> = settings({
  ...presetEntries,
  ...pageEntries,
  pages: v.optional(
    v.union([
      flag,
      settings({
        skip: v.optional(listOf(text)),
        replace: v.optional(listOf(text)),
        presets: v.optional(
          v.record(v.string(), presetChoice, 'Use presets by glob, such as { "blog/**": "article" }.'),
        ),
        edit: v.optional(pageEditor),
      }),
      pageEditor,
    ]),
  ),
  presets: v.optional(v.record(v.string(), presetSchema)),
  template: v.optional(
    v.custom<Template>(
      (value) => typeof value === 'function' || isRecord(value),
      'Use an element tree, or a function that returns one.',
    ),
  ),
  logo: v.optional(
    v.union([
      path,
      v.literal(false),
      settings({ src: v.optional(path), id: v.optional(text), text: v.optional(text) }),
    ]),
  ),
  width: v.optional(wholeNumber(200, 4096)),
  height: v.optional(wholeNumber(100, 4096)),
  format: v.optional(v.picklist(['png', 'jpeg', 'jpg', 'svg'])),
  maxBytes: v.optional(wholeNumber(1000, 1e8)),
  banners: v.optional(flag),
  locale: v.optional(
    v.pipe(v.string(LOCALE_HINT), v.regex(/^[a-z]{2,3}([-_][A-Za-z]{4})?([-_]([A-Za-z]{2}|\d{3}))?$/, LOCALE_HINT)),
  ),
  handle: v.optional(text),
})
