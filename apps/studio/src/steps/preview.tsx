import { drawContexts, drawIcon, drawShowcase, imageAt, svgDocument, svgUri, WEB_KINDS } from '@brandkit/core/internal'
import { openBrand, useWork } from '../engine.ts'
import { Markup, Problem } from '../parts.tsx'
import { configOf, filesOf, type StepProps } from '../state.ts'

const SIZES = [512, 256, 128, 64, 48, 32, 16]

export function PreviewStep({ state }: StepProps) {
  const { value, error } = useWork([configOf(state), state.dark], async () => {
    const { brand, config, tools } = await openBrand(configOf(state), filesOf(state))
    const draw = (size: number) =>
      drawIcon(brand, { kind: WEB_KINDS.favicon, size, style: {}, dark: state.dark }, tools.warn)
    const icons = SIZES.map((size) => ({ size, src: svgUri(svgDocument({ width: size, height: size }, draw(size))) }))
    return { icons, contexts: drawContexts(await drawShowcase(brand, config, tools), (svg) => imageAt(svgUri(svg))) }
  })
  return (
    <>
      <Problem text={error} />
      {value ? <Markup html={value.contexts} block /> : !error && <p role="status">Drawing…</p>}
      <div class="ladder" hidden={!value}>
        {value?.icons.map(({ size, src }) => (
          <figure key={size}>
            <img src={src} alt="" width={size} height={size} />
            <figcaption>{size}</figcaption>
          </figure>
        ))}
      </div>
    </>
  )
}
