import { type Adjective, createTheme, type Palette, proposePalettes, varyPalette } from '@brandkit/core'
import {
  contrastSummary,
  darkOf,
  drawMockup,
  drawSeeds,
  mockupFor,
  modeOf,
  palettesAround,
  parseColor,
  readCategory,
  toHex,
  varyEach,
  weakLabelNote,
} from '@brandkit/core/internal'
import { useMemo, useState } from 'preact/hooks'
import { Chips, Choice, Field, Markup, Problem, Remarks } from '../parts.tsx'
import type { ViewProps } from './view.ts'

/** A dark palette differs from the others only in dark mode. */
const modeShown = ({ seeds }: Palette, dark: boolean) => (dark ? 'dark' : modeOf(seeds))

const ADJECTIVES: Adjective[] = ['warmer', 'cooler', 'brighter', 'darker', 'softer']

export function ColourView({ state, set, opened }: ViewProps) {
  const { config } = state
  const { category, moods, theme: { seeds, buttons = 'exact' } = {} } = config
  const [typed, setTyped] = useState('')
  const [rounds, setRounds] = useState<Palette[][]>([])
  const { logoColors = [], color = '#000000' } = opened?.brand ?? {}
  // A typed colour leads, and otherwise the logo's, whatever palette has been tried since.
  const main = (parseColor(typed) && toHex(typed)) ?? logoColors[0] ?? color
  const own = useMemo(() => palettesAround([main, ...logoColors]), [main, String(logoColors)])
  const shown = rounds.at(-1) ?? own
  // The first adds nothing to the colour, so it needs no seeds.
  const seedsOf = (palette: Palette) => (palette === own[0] ? undefined : palette.seeds)
  const themes = useMemo(
    () => shown.map((palette) => createTheme({ color: palette.seeds.primary, seeds: seedsOf(palette), buttons })),
    [shown, buttons],
  )
  if (!opened) return null
  const isChosen = (palette: Palette) =>
    palette.seeds.primary === color && JSON.stringify(seedsOf(palette)) === JSON.stringify(seeds)
  const chosen = shown.find(isChosen)
  const choose = (primary: string, next?: Palette['seeds']) => {
    set('color', primary === logoColors[0] ? undefined : primary)
    set('theme.seeds', next)
    // The name's colour came from the old palette.
    if (seeds && config.logos?.wordmark?.color === darkOf(seeds)) set('logos.wordmark.color', next && darkOf(next))
  }
  const next = (palettes: Palette[]) => setRounds([...rounds, palettes])
  const type = (text: string) => {
    setTyped(text)
    if (!parseColor(text)) return
    setRounds([])
    choose(toHex(text))
  }
  const kind = mockupFor(category && readCategory(category), config.tagline)
  return (
    <>
      <div class="row tools">
        <button type="button" disabled={!rounds.length} onClick={() => setRounds(rounds.slice(0, -1))}>
          Earlier six
        </button>
        <button type="button" onClick={() => next(proposePalettes({ category, moods, seed: rounds.length }))}>
          Other colours
        </button>
        <fieldset class="joined" aria-label="Adjust the palettes">
          {ADJECTIVES.map((adjective) => (
            <button
              key={adjective}
              type="button"
              onClick={() => next(chosen ? varyPalette(chosen, { adjective }) : varyEach(shown, { adjective }))}
            >
              {adjective}
            </button>
          ))}
        </fieldset>
        <Field label="Or type a colour" value={typed} placeholder={main} onInput={type} />
      </div>
      <Problem
        text={typed.length > 6 && !parseColor(typed) ? 'That is not a colour. Try #e8482b, or tomato.' : undefined}
      />
      <div class="choices">
        {shown.map((palette, index) => {
          const theme = themes[index]
          return (
            theme && (
              <Choice
                key={palette.name}
                title={palette.name}
                note={`${palette.vibe}. ${contrastSummary(theme)}.`}
                chosen={palette === chosen}
                onPick={() => choose(palette.seeds.primary, seedsOf(palette))}
              >
                <Markup html={drawMockup(kind, opened.brand, theme[modeShown(palette, state.dark)])} />
                <Markup html={drawSeeds(palette.seeds)} />
              </Choice>
            )
          )
        })}
      </div>
      <Chips
        label="Buttons: the exact colour, or moved until the label is strong"
        words={['exact', 'readable'] as const}
        chosen={[buttons]}
        onPick={(word) => set('theme.buttons', word)}
      />
      <Remarks of={[weakLabelNote(createTheme({ color, buttons }).light) ?? []].flat()} isMild />
    </>
  )
}
