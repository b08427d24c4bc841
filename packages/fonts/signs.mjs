// The signs that logo concepts are searched among: Phosphor's filled icons, less those that are parts of an interface.

import iconify from '@iconify-json/ph/icons.json' with { type: 'json' }
import { icons as catalogue } from '@phosphor-icons/core'

const NOT_A_MARK = new RegExp(
  `^(align|arrow|battery-(?!charging$)|caret|cell-signal|columns|corners|currency-(?!btc|eth|circle)|device-|dots|file-(?!text)|flip|folder-|gender|hand-(arrow|swipe)|letter-|list-(?!checks)|mouse-|number|phone-(?!call)|rows|selection|sign-|skip|sort|speaker-(simple|[lnx])|text-|toggle|user-(?!focus|sound)|wifi-[lmnx]|smiley-(?!wink))` +
    `|(^|-)(logo|slash|minus|x|dashed|broken|break|warning|down|left|right|than|equals?|of|definition|prohibit)(-|$)`,
)

/** Their filled form is a line cut out of a box, so the bold one is used. */
const LINES =
  `asterisk binary chart-line chart-line-up check code command ear function hash infinity link math-operations
  paperclip percent pi picnic-table playlist power prescription pulse rss scribble scribble-loop sigma signature snowflake
  terminal translate trend-up wave-sine waveform waves brackets-curly brackets-angle fingerprint spiral broadcast`.split(
    /\s+/,
  )

/** By name: the tags, a bar, and path data in a square of 256 units. */
export function listSigns() {
  const entries = catalogue
    .filter(({ name, categories }) => !NOT_A_MARK.test(name) && !categories.includes('brands'))
    .map(({ name, tags }) => {
      const { body } = iconify.icons[`${name}-${LINES.includes(name) ? 'bold' : 'fill'}`]
      // A path that follows another must not start from where that one ended.
      const d = [...body.matchAll(/ d="([^"]+)"/g)].map(([, path], index) => (index ? `M0 0${path}` : path)).join('')
      return [name, `${tags.filter((tag) => !tag.startsWith('*'))}|${d}`]
    })
  return Object.fromEntries(entries)
}
