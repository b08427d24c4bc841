import { collectWarnings, createCardDesigner, presetsOf, svgUri, toPreviewUri } from '@brandkit/core/internal'
import { useState } from 'preact/hooks'
import type { Opened } from '../engine.ts'
import { takeCardPicture } from '../files.ts'
import { Chips, Field, FilePicker, Problem, Remarks } from '../parts.tsx'
import { useWork } from '../work.ts'
import type { ViewProps } from './view.ts'

async function drawCard({ brand, tools }: Opened) {
  const { warnings, warn } = collectWarnings()
  const { social } = brand.config
  const designer = await createCardDesigner(
    brand,
    { ...brand.config, social: { ...social, format: 'svg' } },
    { ...tools, warn, renderer: { ...tools.renderer, toPreviewUri } },
  )
  const card = await designer.plan('og')
  return {
    src: 'text' in card ? svgUri(card.text) : '',
    name: brand.name,
    title: social?.title ?? brand.name,
    description: social?.description ?? brand.tagline,
    host: brand.url ? new URL(brand.url).host : 'example.com',
    warnings,
  }
}

/** Each crops and labels the one card in its own way. */
function Unfurls({ src, name, title, description, host }: Awaited<ReturnType<typeof drawCard>>) {
  return (
    <div class="unfurls">
      <figure class="on-x">
        <figcaption>X</figcaption>
        <div>
          <img id="card" src={src} alt="The card" />
          <span class="clip">{title}</span>
        </div>
        <small>From {host}</small>
      </figure>
      <figure class="on-linkedin">
        <figcaption>LinkedIn</figcaption>
        <div>
          <img src={src} alt="" />
          <span>
            <b>{title}</b>
            <small class="clip">{host}</small>
          </span>
        </div>
      </figure>
      <figure class="on-slack">
        <figcaption>Slack</figcaption>
        <div>
          <b>{name}</b>
          <b class="link">{title}</b>
          <span>{description}</span>
          <img src={src} alt="" />
        </div>
      </figure>
    </div>
  )
}

const NO_URL = { message: 'Link previews need the site’s address, since they take no relative URL.' }
const isAddress = (text: string) => /^(https?:\/\/)?[\w-]+(\.[\w-]+)+(\/\S*)?$|^https?:\/\/\S+$/.test(text)

export function CardsView(props: ViewProps) {
  const { state, set, opened } = props
  const { social = {}, url, tagline } = state.config
  const [address, setAddress] = useState(url ?? '')
  const { value, error } = useWork([opened], () => opened && drawCard(opened))
  const presets = Object.entries(presetsOf(social)).filter(([, { layout = 'plain' }]) =>
    layout === 'plain' ? !social.image : social.image && layout !== 'docs',
  )
  const words = (key: string) => (text: string) => set(key, text.trim() ? text : undefined)
  const typeAddress = (text: string) => {
    setAddress(text)
    set('url', isAddress(text.trim()) ? text.trim() : undefined)
  }
  return (
    <div class="split">
      <div class="form">
        <Chips
          label="Preset"
          words={['auto', ...presets.map(([name]) => name)]}
          chosen={[typeof social.preset === 'object' ? undefined : (social.preset ?? 'auto')]}
          onPick={(name) => set('social.preset', name === 'auto' ? undefined : name)}
        />
        <Field
          label="Title"
          value={social.title ?? ''}
          placeholder={opened?.brand.name}
          onInput={words('social.title')}
        />
        <Field
          label="Description"
          value={social.description ?? ''}
          placeholder={tagline ?? 'One line about it'}
          onInput={words('social.description')}
        />
        <Field label="The site’s address" value={address} placeholder="https://example.com" onInput={typeAddress} />
        <Remarks of={url ? [] : [NO_URL]} />
        <FilePicker
          title={social.image ? 'Use another picture' : 'Add a picture'}
          text="A photograph, an illustration or a screenshot."
          onFile={(file) => takeCardPicture(file, props)}
        />
        {social.image && (
          <button type="button" onClick={() => set('social', { ...social, image: undefined, preset: undefined })}>
            Remove the picture
          </button>
        )}
      </div>
      <div class="form">
        {value && <Unfurls {...value} />}
        <Remarks of={value?.warnings} />
        <Problem text={error} />
      </div>
    </div>
  )
}
