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
import { baseTools, useWork } from '../engine.ts'
import { Field, markUri, Problem, Stage } from '../parts.tsx'
import { configOf, type StepProps } from '../state.ts'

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

function IconPicker({ state, update }: StepProps) {
  const [search, setSearch] = useState('')
  const { value: icons = new Map<string, string>() } = useWork(0, () => readIcons(baseTools.data))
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
            aria-pressed={state.icon === icon}
            onClick={() => update({ icon })}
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
export function Builder({ state, update }: StepProps) {
  const { source, tile } = state
  const given = configOf({ ...state, tile: {} })
  const { value: sign, error } = useWork([given.logo, given.name, given.fonts], async () => {
    const config = parseConfig(given)
    return loadSign(logoSettingsOf(config), await resolveIdentity(config, baseTools), baseTools)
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
            value={state.letter}
            placeholder="From the name"
            onInput={(letter) => update({ letter })}
          />
        )}
        {source === 'icon' && <IconPicker state={state} update={update} />}
        {source === 'emoji' && (
          <>
            <Field label="An emoji" value={state.emoji} onInput={(emoji) => update({ emoji })} />
            <div class="row">
              {EMOJI.map((emoji) => (
                <button
                  key={emoji}
                  type="button"
                  class="square"
                  aria-pressed={state.emoji === emoji}
                  onClick={() => update({ emoji })}
                >
                  {emoji}
                </button>
              ))}
            </div>
          </>
        )}
        <Problem text={error} />
        <fieldset>
          <legend>Template</legend>
          <div class="row">
            {templates?.map(({ template, src }) => (
              <button
                key={src}
                type="button"
                class="square"
                aria-pressed={tile.template === template}
                onClick={() => update({ tile: { template } })}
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
          <label key={key} class="slider">
            {SLIDERS[key]}
            <input
              type="range"
              min="0"
              max={key === 'radius' ? 0.5 : 1}
              step="0.01"
              value={style[key]}
              onInput={(event) => update({ tile: { ...tile, [key]: event.currentTarget.valueAsNumber } })}
            />
            <span aria-hidden="true">{Math.round(style[key] * 100)}%</span>
          </label>
        ))}
      </div>
      <Stage src={sign && markUri(composeTile(sign, style).mark)} />
    </div>
  )
}
