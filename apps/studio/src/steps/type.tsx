import { createTheme } from '@brandkit/core'
import { drawMockup, FONT_PAIRS, pairName, pairStyle, proposeFontPairs, TILE_LOOKS } from '@brandkit/core/internal'
import { Choice, Markup } from '../parts.tsx'
import { nameOf, type StepProps } from '../state.ts'

export function TypeStep({ state, update }: StepProps) {
  const theme = createTheme(state.palette ?? { color: state.color ?? TILE_LOOKS.modern.brand })
  const mockup = drawMockup(
    'generic',
    { name: nameOf(state), tagline: state.tagline },
    theme[state.dark ? 'dark' : 'light'],
  )
  return (
    <div class="choices">
      {proposeFontPairs(state.moods).map((fonts) => (
        <Choice
          key={fonts}
          title={pairName(fonts)}
          note={FONT_PAIRS[fonts].note}
          style={pairStyle(fonts)}
          chosen={state.fonts === fonts}
          onPick={() => update({ fonts: state.fonts === fonts ? undefined : fonts })}
        >
          <Markup html={mockup} />
        </Choice>
      ))}
    </div>
  )
}
