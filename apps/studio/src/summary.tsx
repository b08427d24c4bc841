import { createTheme } from '@brandkit/core'
import { inTone, lockupsOf, pairName, pairStyle } from '@brandkit/core/internal'
import { openBrand, useWork } from './engine.ts'
import { markUri } from './parts.tsx'
import { configOf, filesOf, type State } from './state.ts'

const TOKENS = ['primary', 'accent', 'background', 'foreground'] as const

/** The brand as chosen: its logo on light and on dark, its colours and its type. */
export function Summary({ state }: { state: State }) {
  const { value } = useWork(configOf(state), async () => {
    const { brand, config } = await openBrand(configOf(state), filesOf(state))
    const { horizontal } = await lockupsOf(brand, config.logos)
    const theme = createTheme(state.palette ?? { color: brand.color })
    return { theme, light: markUri(inTone(horizontal, 'color')), dark: markUri(inTone(horizontal, 'dark')) }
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
