import { type Adjective, createTheme, type Palette, proposePalettes, varyPalette } from '@brandkit/core'
import { contrastSummary, drawMockup, drawSeeds, mockupFor, parseColor } from '@brandkit/core/internal'
import { useState } from 'preact/hooks'
import { Choice, Field, Markup, Problem } from '../parts.tsx'
import { nameOf, type StepProps } from '../state.ts'

const ADJECTIVES: Adjective[] = ['warmer', 'cooler', 'brighter', 'darker', 'softer']

export function ColourStep({ state, update }: StepProps) {
  const { category, moods, referenceColors: references, color } = state
  const [typed, setTyped] = useState(color ?? '')
  const propose = (seed: number) => proposePalettes({ category, moods, references, seed })
  const rounds = state.rounds.length ? state.rounds : [propose(0)]
  const shown = rounds.at(-1) ?? []
  const next = (palettes: Palette[]) => update({ rounds: [...rounds, palettes] })
  const chosen = shown.find(({ seeds }) => seeds.primary === state.palette?.seeds.primary)
  const adjust = (adjective: Adjective) =>
    next(
      chosen
        ? varyPalette(chosen, { adjective })
        : shown.flatMap((palette, index) => varyPalette(palette, { adjective })[index] ?? []),
    )
  const mockup = (theme: ReturnType<typeof createTheme>) => (
    <Markup
      html={drawMockup(
        mockupFor(category, state.tagline),
        { name: nameOf(state), tagline: state.tagline },
        theme[state.dark ? 'dark' : 'light'],
      )}
    />
  )
  const type = (text: string) => {
    setTyped(text)
    if (parseColor(text) || !text) update({ color: text.trim() || undefined, palette: undefined })
  }
  return (
    <>
      <div class="row tools">
        <button type="button" disabled={rounds.length < 2} onClick={() => update({ rounds: rounds.slice(0, -1) })}>
          Earlier six
        </button>
        <button type="button" onClick={() => next(propose(rounds.length))}>
          Six more
        </button>
        <fieldset class="joined" aria-label="Adjust the palettes">
          {ADJECTIVES.map((adjective) => (
            <button key={adjective} type="button" onClick={() => adjust(adjective)}>
              {adjective}
            </button>
          ))}
        </fieldset>
        <button type="button" onClick={() => update({ rounds: [], palette: undefined, step: 0 })}>
          Start again
        </button>
        <Field label="Or type a colour" value={typed} placeholder="#e8482b" onInput={type} />
      </div>
      <Problem
        text={typed.length > 6 && !parseColor(typed) ? 'That is not a colour. Try #e8482b, or tomato.' : undefined}
      />
      <div class="choices">
        {color && (
          <Choice
            title="Your colour"
            note={`${color}. ${contrastSummary(createTheme({ color }))}`}
            chosen={!state.palette}
            onPick={() => update({ palette: undefined })}
          >
            {mockup(createTheme({ color }))}
          </Choice>
        )}
        {shown.map((palette) => {
          const theme = createTheme(palette)
          const footer = (
            <>
              <span>✓ {contrastSummary(theme)}</span>
              <button
                type="button"
                aria-label={`More like this: ${palette.name}`}
                onClick={() => next(varyPalette(palette, { seed: rounds.length }))}
              >
                More like this
              </button>
            </>
          )
          return (
            <Choice
              key={palette.name}
              title={palette.name}
              note={palette.vibe}
              chosen={palette === chosen}
              onPick={() => update({ palette, rounds })}
              footer={footer}
            >
              {mockup(theme)}
              <Markup html={drawSeeds(palette.seeds)} />
            </Choice>
          )
        })}
      </div>
    </>
  )
}
