import {
  composeTile,
  loadSign,
  logoSettingsOf,
  parseConfig,
  readIcons,
  resolveIdentity,
  resolveTileStyle,
  statedColor,
  svgUri,
  TILE_LOOK_NAMES,
} from '@brandkit/core/internal'
import { useMemo, useState } from 'preact/hooks'
import { baseTools } from '../engine.ts'
import { Field, markUri, Slider, Stage } from '../parts.tsx'
import { configOf } from '../state.ts'
import { useWork } from '../work.ts'
import type { ViewProps } from './view.ts'

const SLIDERS = {
  radius: 'Corner radius',
  shadow: 'Shadow',
  highlight: 'Highlight',
  innerGlow: 'Inner glow',
  noise: 'Noise',
} as const
const EMOJI = ['🚀', '🦊', '🌱', '🔥', '💎', '🎧', '🧪', '🐙', '☕', '🎲']
const SUGGESTED =
  'rocket zap leaf flame feather sparkles heart layers terminal gem compass mountain waves anchor'.split(' ')

function IconPicker({ state, set }: ViewProps) {
  const [search, setSearch] = useState('')
  const { value: icons = new Map<string, string>() } = useWork([], () => readIcons(baseTools.data))
  const words = search.trim().toLowerCase().replaceAll(' ', '-')
  const names = words
    ? [...icons.keys()]
        .filter((name) => name.includes(words))
        .sort((a, b) => a.length - b.length)
        .slice(0, 28)
    : SUGGESTED
  const picture = (name: string) =>
    svgUri(
      `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" color="${state.dark ? '#fff' : '#111'}">${icons.get(name) ?? ''}</svg>`,
    )
  return (
    <>
      <Field label="Search icons" value={search} placeholder="cloud" onInput={setSearch} />
      <div class="row">
        {names.map((icon) => (
          <button
            key={icon}
            type="button"
            class="square"
            aria-pressed={logoSettingsOf(state.config).icon === icon}
            onClick={() => set('logo.icon', icon)}
          >
            <img src={picture(icon)} alt={icon} title={icon} width="22" height="22" />
          </button>
        ))}
        {!names.length && <p>No icon has that name.</p>}
      </div>
    </>
  )
}

/** A sign on a tile. The sign is read once, so a slider only composes. */
export function Builder(props: ViewProps & { source: 'letter' | 'icon' | 'emoji' }) {
  const { state, set, source } = props
  const given = configOf(state)
  const { letter, icon, emoji: chosenEmoji, ...tile } = logoSettingsOf(given)
  const logo = { letter, icon, emoji: chosenEmoji }
  const { value: sign } = useWork([letter, icon, chosenEmoji, given.name, given.fonts], async () => {
    const config = parseConfig({ name: given.name, fonts: given.fonts, logo })
    return loadSign(logo, await resolveIdentity(config, baseTools), baseTools)
  })
  const color = statedColor({ color: given.color, theme: given.theme })
  const style = resolveTileStyle(tile, color)
  const templates = useMemo(
    () =>
      sign &&
      [...(color ? [undefined] : []), ...TILE_LOOK_NAMES].map((template) => ({
        template,
        src: markUri(composeTile(sign, resolveTileStyle({ template }, color)).mark),
      })),
    [sign, color],
  )
  return (
    <div class="split">
      <div class="form">
        {source === 'letter' && (
          <Field
            label="One or two letters"
            value={typeof letter === 'string' ? letter : ''}
            placeholder="From the name"
            onInput={(text) => set('logo.letter', text.trim() || true)}
          />
        )}
        {source === 'icon' && <IconPicker {...props} />}
        {source === 'emoji' && (
          <>
            <Field label="An emoji" value={chosenEmoji ?? ''} onInput={(emoji) => set('logo.emoji', emoji)} />
            <div class="row">
              {EMOJI.map((emoji) => (
                <button
                  key={emoji}
                  type="button"
                  class="square"
                  aria-pressed={chosenEmoji === emoji}
                  onClick={() => set('logo.emoji', emoji)}
                >
                  {emoji}
                </button>
              ))}
            </div>
          </>
        )}
        <fieldset>
          <legend>Template</legend>
          <div class="row">
            {templates?.map(({ template, src }) => (
              <button
                key={src}
                type="button"
                class="square"
                aria-pressed={tile.template === template}
                onClick={() => set('logo', { ...logo, template })}
              >
                <img
                  src={src}
                  alt={template ?? 'brand colour'}
                  title={template ?? 'brand colour'}
                  width="38"
                  height="38"
                />
              </button>
            ))}
          </div>
        </fieldset>
        {(['radius', 'shadow', 'highlight', 'innerGlow', 'noise'] as const).map((key) => (
          <Slider
            key={key}
            label={SLIDERS[key]}
            value={tile[key]}
            usual={style[key]}
            max={key === 'radius' ? 0.5 : 1}
            onInput={(value) => set('logo', { ...logo, ...tile, [key]: value })}
          />
        ))}
      </div>
      <Stage src={sign && markUri(composeTile(sign, style).mark)} />
    </div>
  )
}
