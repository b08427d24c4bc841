import {
  collectWarnings,
  cssString,
  designOf,
  drawContexts,
  drawMockup,
  drawShowcase,
  imageAt,
  inTone,
  lockupsOf,
  mockupFor,
  readCategory,
  svgUri,
  weakLabelNote,
} from '@brandkit/core/internal'
import type { Opened } from '../engine.ts'
import { Markup, markUri, Problem, Remarks } from '../parts.tsx'
import { useWork } from '../work.ts'
import { NameFields } from './name-fields.tsx'
import type { ViewProps } from './view.ts'

async function drawKit({ brand, tools }: Opened) {
  const { config } = brand
  const { warnings, warn } = collectWarnings()
  const { horizontal } = await lockupsOf(brand, config.logos)
  const showcase = await drawShowcase(brand, config, { ...tools, warn })
  return {
    design: designOf(brand, config.theme),
    logos: { light: markUri(inTone(horizontal, 'color')), dark: markUri(inTone(horizontal, 'dark')) },
    contexts: drawContexts(showcase, (svg) => imageAt(svgUri(svg))),
    warnings,
  }
}

export function KitView({ state, set, opened, update }: ViewProps) {
  const { value, error } = useWork([opened], () => opened && drawKit(opened))
  if (!opened || !value) return error ? <Problem text={error} /> : <p role="status">Drawing…</p>
  const { brand, reading } = opened
  const { design, logos, contexts, warnings } = value
  const { category } = brand.config
  const kind = mockupFor(category && readCategory(category), brand.tagline)
  const fonts = `--mock-sans:${cssString(brand.fonts.sans)},sans-serif;--mock-heading:${cssString(brand.fonts.heading)},sans-serif`
  return (
    <>
      <div class="fields two">
        <NameFields state={state} set={set} />
      </div>
      <div class="summary" style={fonts}>
        {(['light', 'dark'] as const).map((mode) => (
          <div key={mode} style={{ background: design[mode].background }}>
            <img class="lockup" src={logos[mode]} alt={`The logo on ${mode}`} />
            <Markup html={drawMockup(kind, brand, design[mode], imageAt(logos[mode]))} />
          </div>
        ))}
      </div>
      <Remarks of={[...reading.warnings, ...(design.warnings ?? [])]} />
      <Remarks of={[weakLabelNote(design.light) ?? []].flat()} isMild />
      <Markup html={contexts} block />
      <Remarks of={warnings} />
      <div class="row">
        <button type="button" class="main" onClick={() => update({ view: 'Save' })}>
          Save it…
        </button>
        <button type="button" onClick={() => update({ view: 'Logo' })}>
          Check how the logo was read
        </button>
      </div>
    </>
  )
}
