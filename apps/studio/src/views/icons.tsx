import { parseColor, svgUri, targetsOf, toHex, type ViewedPlatform, viewIcons } from '@brandkit/core/internal'
import type { ComponentChildren } from 'preact'
import { Chips, Problem, Remarks, Slider } from '../parts.tsx'
import { useWork } from '../work.ts'
import type { ViewProps } from './view.ts'

/** Layers under a platform's mask. `shape` is a class. */
const Icon = ({ title, shape, layers }: { title: string; shape: string; layers: (string | undefined)[] }) => (
  <figure>
    <span class={`icon ${shape}`}>
      {layers.map((svg) => svg && <img key={svg} class="layer" src={svgUri(svg)} alt="" />)}
    </span>
    <figcaption>{title}</figcaption>
  </figure>
)

const MASKS = { Circle: 'circle', Squircle: 'squircle', Square: 'boxy', Teardrop: 'teardrop' }

const PLATFORMS: Record<ViewedPlatform, { title: string; show(pictures: Record<string, string>): ComponentChildren }> =
  {
    web: {
      title: 'Web',
      show: ({ favicon, faviconDark, icon, apple, maskable }) => (
        <>
          <Icon title="Light tab" shape="tab" layers={[favicon]} />
          <Icon title="Dark tab" shape="tab dusk" layers={[faviconDark]} />
          <Icon title="Installed" shape="bare" layers={[icon]} />
          <Icon title="Apple touch" shape="apple" layers={[apple]} />
          <Icon title="Maskable" shape="circle safe" layers={[maskable]} />
        </>
      ),
    },
    ios: {
      title: 'iOS',
      show: ({ light, dark, tinted }) => (
        <>
          <Icon title="Light" shape="apple" layers={[light]} />
          <Icon title="Dark" shape="apple dusk" layers={[dark]} />
          <Icon title="Tinted" shape="apple tinted" layers={[tinted]} />
        </>
      ),
    },
    android: {
      title: 'Android',
      show: ({ background, foreground, themed }) => (
        <>
          {Object.entries(MASKS).map(([title, shape]) => (
            <Icon key={shape} title={title} shape={`${shape} adaptive`} layers={[background, foreground]} />
          ))}
          <Icon title="Themed" shape="circle adaptive material" layers={[themed]} />
        </>
      ),
    },
  }

function Background({ platform, state, set, opened }: ViewProps & { platform: ViewedPlatform }) {
  const present = state.config[platform]?.background ?? 'auto'
  const named = {
    auto: 'auto',
    ...(platform === 'web' && { transparent: 'transparent' }),
    white: '#ffffff',
    black: '#111111',
    brand: opened?.brand.color,
  }
  const choose = (value?: string) => set(`${platform}.background`, value === 'auto' ? undefined : value)
  const color = typeof present === 'string' && parseColor(present)?.alpha ? toHex(present) : '#ffffff'
  return (
    <div class="row ends">
      <Chips
        label="Background"
        words={Object.keys(named)}
        chosen={Object.entries(named).map(([word, value]) => (value === present ? word : undefined))}
        onPick={(word) => choose(new Map(Object.entries(named)).get(word))}
      />
      <input
        type="color"
        aria-label="Another background"
        value={color}
        onInput={(event) => choose(event.currentTarget.value)}
      />
    </div>
  )
}

function Platform(props: ViewProps & { platform: ViewedPlatform }) {
  const { platform, state, set, opened } = props
  const { config } = state
  const { title, show } = PLATFORMS[platform]
  const { value, error } = useWork([opened], () => opened && viewIcons(platform, opened.brand, opened.tools))
  const targets = targetsOf({ targets: config.targets })
  const include = (isWanted: boolean) =>
    set('targets', isWanted ? [...targets, platform] : targets.filter((name) => name !== platform))
  return (
    <section class="panel platform" aria-label={title}>
      <div class="form">
        <div class="row foot">
          <h2>{title}</h2>
          <label class="row">
            <input
              type="checkbox"
              checked={targets.includes(platform)}
              onChange={(event) => include(event.currentTarget.checked)}
            />
            In the kit
          </label>
        </div>
        <Background {...props} />
        <Slider
          label="Padding"
          value={config[platform]?.padding}
          usual={0.13}
          max={0.45}
          onInput={(padding) => set(`${platform}.padding`, padding)}
        />
        {platform === 'web' ? (
          <Slider
            label="Corner radius"
            value={config.web?.radius}
            usual={0}
            max={0.5}
            onInput={(radius) => set('web.radius', radius)}
          />
        ) : (
          <p>{title} rounds the corners itself.</p>
        )}
      </div>
      <div class="form">
        <div class="icons">{value && show(value.pictures)}</div>
        <Remarks of={value?.warnings} />
        <Problem text={error} />
      </div>
    </section>
  )
}

export const IconsView = (props: ViewProps) => (
  <>
    {(['web', 'ios', 'android'] as const).map((platform) => (
      <Platform key={platform} {...props} platform={platform} />
    ))}
  </>
)
