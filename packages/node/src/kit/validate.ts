import type { Finding, LoadedFile } from '@brandkit/core/internal'
import type { Config, LogoReport, UserConfig, Warning } from '@brandkit/core/internal/config'
import { readingOf } from './lock.ts'
import { readInputs } from './sources/inputs.ts'

/** What `validate` read and found. */
export interface Validation {
  name: string
  color: string
  sources: { file: string; format: string; width?: number; height?: number }[]
  /** As errors, the rules under the config's `validate` that a source breaks. As warnings, what would make its mark a poor icon. */
  findings: Finding[]
  warnings: Warning[]
  logo?: LogoReport
  notes?: Warning[]
}

function brokenRules(name: string, file: LoadedFile, rules: Config['validate'] = {}): Finding[] {
  const findings: Finding[] = []
  const { resolution } = file
  if (rules.minSize && resolution && Math.min(resolution.width, resolution.height) < rules.minSize) {
    const message = `${name} is ${resolution.width}×${resolution.height}, under the minimum of ${rules.minSize} px.`
    findings.push({ code: 'too-small', severity: 'error', message, hint: 'Use an SVG, or a larger export.' })
  }
  if (rules.requireTransparency && file.opaque) {
    const hint = 'Export it without a background, as SVG or PNG.'
    findings.push({
      code: 'not-transparent',
      severity: 'error',
      message: `${name} has no see-through background.`,
      hint,
    })
  }
  return findings
}

/** Checks a config and reads its sources as `generate` would, writing nothing. Bad input throws, as it does there. */
export async function validate(config: UserConfig, options: { cwd?: string } = {}): Promise<Validation> {
  const inputs = readInputs(config, options.cwd)
  const { findingsOfMark, planKit } = await import('@brandkit/core/internal')
  const { toolsFor } = await import('./engine.ts')
  const tools = toolsFor(inputs)
  const { warnings, notes } = tools
  const sources: Validation['sources'] = []
  const findings: Finding[] = []
  const files: LoadedFile[] = []
  const inspect = (name: string, file: LoadedFile) => {
    files.push(file)
    sources.push({ file: name, format: file.format, width: file.resolution?.width, height: file.resolution?.height })
    findings.push(...brokenRules(name, file, inputs.config.validate))
  }
  const { identity, logo } = await planKit(inputs.config, { ...tools, inspect })
  if (identity.logo) {
    const { emblem, kind } = identity.logo
    findings.push(...(await findingsOfMark(emblem, kind === 'symbol' ? files[0] : undefined, tools.renderer)))
  }
  return { name: identity.name, color: identity.color, sources, findings, warnings, ...readingOf({ logo, notes }) }
}
