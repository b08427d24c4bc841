import { CONTEXT_CSS, drawContexts, imageAt, type Showcase } from '../../artwork/html/contexts.ts'
import { html } from '../../artwork/html/html.ts'
import { sheetPage } from '../../artwork/html/sheet.ts'
import { count } from '../../base/words.ts'
import type { Finding } from './findings.ts'

const CSS = `${CONTEXT_CSS}
main{display:block}header,main{max-width:1120px}h1{overflow-wrap:anywhere}section>h2{margin:0 0 14px;font-size:19px}section+section{margin-top:40px}
section:last-child{padding:clamp(16px,3vw,28px);border-radius:16px;background:#fff;box-shadow:0 0 0 1px #0000000f}
li{display:flex;flex-wrap:wrap;gap:6px 16px;align-items:baseline;padding:16px 20px;overflow-wrap:anywhere}li+li{border-top:1px solid #ececef}ul{padding:0}li div{flex:1 1 260px}
.badge{width:76px;padding:2px 0;border-radius:12px;text-align:center;font-size:13px;font-weight:600}.error{background:#fde4e4;color:#a3121f}.warning{background:#fdf0cd;color:#714b00}`

export function auditPage(showcase: Showcase, findings: readonly Finding[]): string {
  const [errors = [], warnings = []] = ['error', 'warning'].map((kind) =>
    findings.filter(({ severity }) => severity === kind),
  )
  const rows = [...errors, ...warnings].map(
    ({ code, severity, message, hint }) =>
      html`<li><span class="badge ${severity}">${severity}</span><div><b>${message}</b><p>${hint}</p></div><code>${code}</code></li>`,
  )
  const lead = findings.length
    ? `${count(errors.length, 'error')} and ${count(warnings.length, 'warning')}. An error is what breaks for a visitor.`
    : 'Nothing is wrong.'
  const sections = [
    rows.length > 0 && html`<section><h2>Findings</h2><article><ul>${rows}</ul></article></section>`,
    html`<section><h2>As people see it</h2>${drawContexts(showcase, imageAt)}</section>`,
  ]
  return sheetPage(`Audit of ${showcase.host}`, lead, sections, CSS)
}
