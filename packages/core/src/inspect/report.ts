import { CONTEXT_CSS, drawContexts, type Showcase } from '../pages/contexts.ts'
import { html } from '../pages/html.ts'
import { caption, sheetPage } from '../pages/sheet.ts'

export interface Finding {
  code: string
  severity: 'error' | 'warning'
  message: string
  hint: string
}

const CSS = `${CONTEXT_CSS}section{grid-column:1/-1;margin-bottom:16px}.error{border-left:5px solid #c01c2b}.warning{border-left:5px solid #e0a100}article{overflow-wrap:anywhere}`

export function auditPage(showcase: Showcase, findings: readonly Finding[]): string {
  const cards = findings.map(
    ({ code, severity, message, hint }) =>
      html`<article class="${severity}">${caption(message, html`${hint} <code>${severity}: ${code}</code>`)}</article>`,
  )
  const lead = findings.length ? `Findings: ${findings.length}.` : 'Nothing is wrong.'
  return sheetPage(`Audit of ${showcase.host}`, lead, [html`<section>${drawContexts(showcase)}</section>`, cards], CSS)
}
