import { toDataUri } from '../../base/data-uri.ts'
import { escapeMarkup } from '../../graphics/svg/tree.ts'

/** Markup that is safe as it stands. */
export class Html {
  readonly markup: string

  constructor(markup: string) {
    this.markup = markup
  }
}

export type HtmlContent = Html | string | number | false | undefined | readonly HtmlContent[]

function render(content: HtmlContent): string {
  if (content instanceof Html) return content.markup
  if (typeof content === 'object') return content.map(render).join('')
  return content === false || content === undefined ? '' : escapeMarkup(String(content))
}

/** A template whose values are escaped, unless they came from `html` themselves. */
export function html(strings: TemplateStringsArray, ...values: HtmlContent[]): Html {
  return new Html(strings.map((text, index) => text + render(values[index])).join(''))
}

export const svgUri = (svg: string): string => toDataUri('image/svg+xml', new TextEncoder().encode(svg))

/** A whole page that runs no script, and needs no other file unless it `showsFiles` beside it. `css` must not hold users' text unquoted. */
export function htmlPage(title: string, css: string, body: HtmlContent, showsFiles = false): string {
  const images = new Html(showsFiles ? "data: 'self' file:" : 'data:')
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src ${images}; font-src data:; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${new Html(css)}</style>
</head>
<body>${body}</body>
</html>
`.markup
}
