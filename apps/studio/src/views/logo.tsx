import { inTone, LOGO_KINDS, type LogoSettings, logoSettingsOf, type MarkForms } from '@brandkit/core/internal'
import type { LogoReading } from '../engine.ts'
import { takeLogo } from '../files.ts'
import { Chips, FilePicker, markUri, Remarks } from '../parts.tsx'
import { Builder } from './builder.tsx'
import { SymbolBox } from './symbol-box.tsx'
import type { ViewProps } from './view.ts'

const MEANINGS = {
  symbol: 'a symbol: a picture without the name',
  lockup: 'a lockup: a symbol beside the name',
  wordmark: 'a wordmark: the name alone',
  badge: 'a badge: the name inside a picture',
  exact: 'finished art, which is used as it is',
}

function Reading({ state, set, reading: { logo, source, warnings } }: ViewProps & { reading: LogoReading }) {
  const settings = logoSettingsOf(state.config)
  if (!logo || !source) return null
  const change = (changes: LogoSettings) => {
    const { src, ...others } = { ...settings, ...changes }
    set('logo', Object.values(others).some(Boolean) ? { src, ...others } : src)
  }
  const parts: [string, MarkForms | undefined][] = [
    ['Icons show', logo.emblem],
    ['Lettering', logo.parts?.lettering],
  ]
  return (
    <div class="split">
      <SymbolBox
        source={source}
        box={Array.isArray(settings.symbol) ? settings.symbol : undefined}
        onBox={(symbol) => change({ symbol, kind: undefined })}
      />
      <div class="form">
        <p class="verdict" role="status">
          {logo.sure ? 'It is read as' : 'It may be'} {MEANINGS[logo.kind]}.
        </p>
        <div class="parts">
          {parts.map(
            ([title, forms]) =>
              forms && (
                <figure key={title}>
                  <img src={markUri(inTone(forms, state.dark ? 'dark' : 'color'))} alt="" />
                  <figcaption>{title}</figcaption>
                </figure>
              ),
          )}
        </div>
        <Remarks of={warnings} />
        <Chips
          label="What it is"
          words={['auto', ...LOGO_KINDS] as const}
          chosen={[settings.kind ?? 'auto']}
          onPick={(kind) => change({ kind: kind === 'auto' ? undefined : kind, symbol: undefined })}
        />
      </div>
    </div>
  )
}

const MADE = { letter: { letter: true }, icon: { icon: 'rocket' }, emoji: { emoji: '🚀' } } as const

export function LogoView(props: ViewProps) {
  const { state, set, opened } = props
  const { src, icon, emoji } = logoSettingsOf(state.config)
  const source = icon === undefined ? (emoji === undefined ? 'letter' : 'emoji') : 'icon'
  return (
    <>
      {src ? opened && <Reading {...props} reading={opened.reading} /> : <Builder {...props} source={source} />}
      <div class="split">
        <div class="form">
          <FilePicker
            title={src ? 'Use another logo' : 'Drop your logo here, or choose a file'}
            text="SVG, PNG, JPEG, WebP, GIF, AVIF, BMP or ICO. It stays on this computer."
            onFile={(file) => takeLogo(file, props)}
          />
        </div>
        <Chips
          label="Or make a mark on a tile"
          words={['letter', 'icon', 'emoji'] as const}
          chosen={[src ? undefined : source]}
          onPick={(kind) => set('logo', MADE[kind])}
        />
      </div>
    </>
  )
}
