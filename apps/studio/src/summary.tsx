import { createTheme, logoToSvg } from '@brandkit/core'
import { pairName, pairStyle, svgUri } from '@brandkit/core/internal'
import { openBrand, useWork } from './engine.ts'
import { configOf, filesOf, type State } from './state.ts'

const TOKENS = ['primary', 'accent', 'background', 'foreground'] as const

/** The brand as chosen: its logo on light and on dark, its colours and its type. */
export function Summary({ state }: { state: State }) {
  const { value } = useWork(configOf(state), async () => {
    const brand = await openBrand(configOf(state), filesOf(state))
    const theme = createTheme(state.palette ?? { color: brand.color })
    return { theme, light: svgUri(await logoToSvg(brand)), dark: svgUri(await logoToSvg(brand, { tone: 'dark' })) }
  })
  const fonts = state.fonts ?? 'inter'
  return (
    <div class="summary">
      {(['light', 'dark'] as const).map((mode) => (
        <div
          key={mode}
          style={value && { background: value.theme[mode].background, color: value.theme[mode]['muted-foreground'] }}
        >
          {value && <img src={value[mode]} alt={`The logo on ${mode}`} />}
          <div class="row">
            {value &&
              TOKENS.map((token) => (
                <span key={token} class="swatch" style={{ background: value.theme[mode][token] }} />
              ))}
            <span class="fonts" style={pairStyle(fonts)}>
              {mode === 'dark' && value && pairName(fonts)}
            </span>
          </div>
        </div>
      ))}
    </div>
  )
}
