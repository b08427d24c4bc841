import { type HtmlContent, html, htmlPage } from './html.ts'

const CSS = `
*{box-sizing:border-box;margin:0}
body{font:15px/1.5 Inter,system-ui,sans-serif;color:#18181b;background:#f4f4f5;padding:clamp(20px,4vw,56px)}
header,main{max-width:1320px;margin:0 auto}
header{margin-bottom:32px}
h1{font-size:30px;line-height:1.2;letter-spacing:-.02em}
h2{font-size:16px}
p{color:#5b5b66}
code{font:13px ui-monospace,monospace;background:#e7e7ea;color:#18181b;padding:2px 6px;border-radius:5px;overflow-wrap:anywhere}
main{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(100%,380px),1fr));gap:24px;align-items:start}
article{background:#fff;border-radius:16px;overflow:hidden;box-shadow:0 0 0 1px #0000000f,0 2px 6px #0000000a}
.caption{padding:16px 20px;border-top:1px solid #ececef}
.number{display:inline-grid;place-items:center;width:24px;height:24px;margin-right:8px;border-radius:50%;background:#18181b;color:#fff;font-size:13px}`

/** A page of cards to compare. */
export function sheetPage(
  title: string,
  lead: HtmlContent,
  cards: HtmlContent,
  moreCss = '',
  showsFiles = false,
): string {
  return htmlPage(
    title,
    CSS + moreCss,
    html`<header><h1>${title}</h1><p>${lead}</p></header><main>${cards}</main>`,
    showsFiles,
  )
}

export const caption = (title: string, text: HtmlContent, number?: number) =>
  html`<div class="caption"><h2>${number !== undefined && html`<span class="number">${number}</span>`}${title}</h2><p>${text}</p></div>`
