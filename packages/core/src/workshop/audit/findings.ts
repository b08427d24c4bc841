/** An error is what breaks for a visitor. */
const CODES = {
  'broken-link': ['error', 'Mend the URL, or put the file there. Under a base path, the URL must start with it.'],
  'html-answer': ['error', 'The file is missing, and the host answers with a page. Put the file there.'],
  'bad-image': ['error', 'Export the file again.'],
  'malformed-ico': ['error', 'Make it again, with "brandkit generate".'],
  'wrong-type': ['warning', 'Make the type attribute, the server and the file agree.'],
  'svg-served-wrong': ['error', 'Serve it as image/svg+xml: browsers do not guess SVG.'],
  'wrong-size': ['warning', 'Make the tag or the manifest state the file’s real size.'],
  'no-favicon': ['error', 'Add one: "brandkit apply" does.'],
  'no-apple-icon': ['warning', 'Link an opaque PNG of 180 px as apple-touch-icon.'],
  'apple-transparent': ['error', 'Put it on an opaque background: iOS fills the rest with black.'],
  'maskable-transparent': ['error', 'Fill the whole square.'],
  'maskable-cropped': ['error', 'Keep the logo inside a centred circle of radius 40%.'],
  'favicon-vanishes': ['error', 'Give it a background, or a dark rule in the SVG.'],
  'no-google-icon': ['warning', 'Link a square PNG or ICO of 48 px or more: Google Search takes no SVG.'],
  'bad-manifest': ['error', 'Serve it as valid JSON.'],
  'not-installable': ['warning', 'Add what is missing to the manifest.'],
  'no-og-image': ['warning', 'Add an og:image of 1200 by 630.'],
  'og-image-relative': [
    'error',
    'Use an absolute URL: link previews do not resolve any other. With brandkit, set url.',
  ],
  'og-image-large': ['warning', 'Keep it under 600 kB, or WhatsApp shows none.'],
  'og-image-shape': ['warning', 'Use a PNG or JPEG of 1200 by 630.'],
  'token-contrast': ['error', 'Change one of the two. "brandkit apply --theme" writes a set that passes.'],
  'control-contrast': ['warning', 'Borders of fields, focus rings and charts need 3:1 against what is behind them.'],
} as const

export type ReportFinding = (code: keyof typeof CODES, message: string) => void

export function collectFindings(): { findings: Finding[]; report: ReportFinding } {
  const findings: Finding[] = []
  const report: ReportFinding = (code, message) => {
    if (!findings.some((known) => known.message === message))
      findings.push({ code, severity: CODES[code][0], message, hint: CODES[code][1] })
  }
  return { findings, report }
}

/** A fault that an audit or a validation found. An `error` is what breaks for a visitor. */
export interface Finding {
  code: string
  severity: 'error' | 'warning'
  message: string
  hint: string
}
