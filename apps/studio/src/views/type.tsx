import {
  designOf,
  drawMockup,
  FONT_PAIRS,
  inTone,
  lockupsOf,
  PAIR_NAMES,
  pairName,
  pairStyle,
} from '@brandkit/core/internal'
import { useMemo } from 'preact/hooks'
import { Chips, Choice, Markup, markUri, Slider } from '../parts.tsx'
import { useWork } from '../work.ts'
import type { ViewProps } from './view.ts'

export function TypeView({ state, set, opened }: ViewProps) {
  const { fonts = 'inter', logos = {} } = state.config
  const { value: lockups } = useWork([opened], () => opened && lockupsOf(opened.brand, opened.brand.config.logos))
  const design = useMemo(
    () => opened && designOf(opened.brand, opened.brand.config.theme),
    [opened?.brand.color, state.config.theme],
  )
  if (!opened || !design) return null
  const mockup = drawMockup('generic', opened.brand, design[state.dark ? 'dark' : 'light'])
  const { holdsName, parts } = opened.brand.logo
  return (
    <>
      <div class="split">
        <div class="form">
          {!holdsName && (
            <Chips
              label="The name’s letters"
              words={['original', 'lower', 'upper', 'title'] as const}
              chosen={[logos.wordmark?.case ?? 'original']}
              onPick={(word) => set('logos.wordmark.case', word === 'original' ? undefined : word)}
            />
          )}
          {(!holdsName || parts) && !logos.nameOnly ? (
            <>
              <Slider
                label="Spacing"
                value={logos.spacing}
                usual={1}
                max={3}
                onInput={(value) => set('logos.spacing', value)}
              />
              <Slider
                label="Mark size"
                value={logos.markScale}
                usual={1}
                min={0.5}
                max={2}
                onInput={(value) => set('logos.markScale', value)}
              />
            </>
          ) : (
            <p>The logo is one piece, so it has no spacing to set.</p>
          )}
        </div>
        <div class="stage low">
          {lockups && (
            <img
              id="lockup"
              src={markUri(inTone(lockups.horizontal, state.dark ? 'dark' : 'color'))}
              alt="The lockup"
            />
          )}
        </div>
      </div>
      <div class="choices">
        {PAIR_NAMES.map((pair) => (
          <Choice
            key={pair}
            title={pairName(pair)}
            note={FONT_PAIRS[pair].note}
            style={pairStyle(pair)}
            chosen={fonts === pair}
            onPick={() => set('fonts', pair)}
          >
            <Markup html={mockup} />
          </Choice>
        ))}
      </div>
    </>
  )
}
