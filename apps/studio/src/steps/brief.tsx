import { createTheme, type Mood, proposePalettes } from '@brandkit/core'
import { CATEGORIES, drawMockup, MOODS, mockupFor, readReferences, TILE_LOOKS } from '@brandkit/core/internal'
import { useMemo } from 'preact/hooks'
import { baseTools, useWork } from '../engine.ts'
import { Chips, Field, Markup, Problem } from '../parts.tsx'
import { nameOf, type StepProps } from '../state.ts'

export function BriefStep({ state, update }: StepProps) {
  const { error } = useWork(state.references, async () => {
    const referenceColors = await readReferences(state.references, baseTools.data)
    if (String(referenceColors) !== String(state.referenceColors)) update({ referenceColors, rounds: [] })
  })
  const toggle = (mood: Mood) => {
    const moods = state.moods.includes(mood)
      ? state.moods.filter((other) => other !== mood)
      : [...state.moods, mood].slice(-2)
    if (moods.length) update({ moods, rounds: [] })
  }
  const { category, moods, referenceColors: references, tagline } = state
  const theme = useMemo(() => {
    const palettes = proposePalettes({ category, moods, references, seed: 0 })
    // The fourth is the first that is made for this brief, and not taken from the shelf.
    return createTheme(palettes[3] ?? { color: TILE_LOOKS.modern.brand })
  }, [category, moods, references])
  const mockup = drawMockup(
    mockupFor(category, tagline),
    { name: nameOf(state), tagline },
    theme[state.dark ? 'dark' : 'light'],
  )
  return (
    <div class="split">
      <div class="form">
        <Field label="Name" value={state.name} placeholder="Kite" onInput={(name) => update({ name })} />
        <Field
          label="One line about it"
          value={state.tagline}
          placeholder="Deploys that fly"
          onInput={(tagline) => update({ tagline })}
        />
        <Chips
          label="Category"
          words={CATEGORIES}
          chosen={[state.category]}
          onPick={(category) => update({ category, rounds: [] })}
        />
        <Chips label="One or two moods" words={MOODS} chosen={state.moods} onPick={toggle} />
        <Field
          label="Brands or colours that you like (optional)"
          value={state.references}
          placeholder="Stripe, #e8482b"
          onInput={(references) => update({ references })}
        />
        <div class="row">
          {state.referenceColors.map((color) => (
            <span key={color} class="swatch" style={{ background: color }} />
          ))}
          <Problem text={error} />
        </div>
      </div>
      <div class="stage sketch">
        <Markup html={mockup} />
        <p>A first sketch. You choose the colours next.</p>
      </div>
    </div>
  )
}
