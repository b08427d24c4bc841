import { iconToSvg } from '@brandkit/core'
import { drawContexts, drawShowcase, imageAt, svgUri } from '@brandkit/core/internal'
import { baseTools, openBrand, useWork } from '../engine.ts'
import { Markup, Problem } from '../parts.tsx'
import { configOf, filesOf, type StepProps } from '../state.ts'

const SIZES = [512, 256, 128, 64, 48, 32, 16]

export function PreviewStep({ state }: StepProps) {
  const { value, error } = useWork([configOf(state), state.dark], async () => {
    const brand = await openBrand(configOf(state), filesOf(state))
    const icons = SIZES.map((size) => ({
      size,
      src: svgUri(iconToSvg(brand, { size, shape: 'favicon', dark: state.dark })),
    }))
    return {
      icons,
      contexts: drawContexts(await drawShowcase(brand, brand.config, baseTools), (svg) => imageAt(svgUri(svg))),
    }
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
