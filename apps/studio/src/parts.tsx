import { type Html, logoElement, type Mark, svgUri, toXml } from '@brandkit/core/internal'
import type { ComponentChildren } from 'preact'
import { useState } from 'preact/hooks'
import { explain } from './work.ts'

/** Markup from core's `html`, which has escaped every value in it. */
export function Markup({ html, block }: { html: Html; block?: boolean }) {
  const Tag = block ? 'div' : 'span'
  return <Tag class="markup" dangerouslySetInnerHTML={{ __html: html.markup }} />
}

export const markUri = (mark: Mark): string => svgUri(toXml(logoElement(mark, '')))

/** The mark, large, and at the sizes where it must still read. */
export const Stage = ({ src }: { src?: string }) => (
  <div class="stage">
    {src ? <img id="mark" src={src} alt="The mark" width="260" height="260" /> : <p>Your mark will show here.</p>}
    <div class="row">
      {src && [64, 32, 16].map((size) => <img key={size} src={src} alt="" width={size} height={size} />)}
    </div>
  </div>
)

export const Problem = ({ text }: { text?: string }) =>
  text ? (
    <p class="problem" role="alert">
      {text}
    </p>
  ) : null

export function Field({
  label,
  value,
  onInput,
  ...rest
}: {
  label: string
  value: string
  placeholder?: string
  onInput(value: string): void
}) {
  return (
    <label class="field">
      {label}
      <input type="text" dir="auto" value={value} onInput={(event) => onInput(event.currentTarget.value)} {...rest} />
    </label>
  )
}

const SPELLINGS: Record<string, string> = { ai: 'AI', defi: 'DeFi' }

export function Chips<Word extends string>(props: {
  label: string
  words: readonly Word[]
  chosen: readonly (Word | undefined)[]
  onPick(word: Word): void
}) {
  return (
    <fieldset>
      <legend>{props.label}</legend>
      <div class="row">
        {props.words.map((word) => (
          <button
            key={word}
            type="button"
            class="chip"
            aria-pressed={props.chosen.includes(word)}
            onClick={() => props.onPick(word)}
          >
            {SPELLINGS[word] ?? word}
          </button>
        ))}
      </div>
    </fieldset>
  )
}

export function Choice(props: {
  title: string
  note: string
  chosen: boolean
  /** Whether it is about to be replaced. */
  isStale?: boolean
  style?: string
  onPick(): void
  footer?: ComponentChildren
  children: ComponentChildren
}) {
  return (
    <div class="choice" aria-busy={props.isStale} style={props.style}>
      <button type="button" class="pick" aria-pressed={props.chosen} onClick={props.onPick}>
        {props.children}
        <span class="words">
          <b>{props.title}</b>
          <span>{props.note}</span>
        </span>
      </button>
      {props.footer && <div class="row foot">{props.footer}</div>}
    </div>
  )
}

/** Warnings, to stand beside the picture that they are about. */
export const Remarks = ({ of, isMild }: { of?: readonly { message: string }[]; isMild?: boolean }) =>
  of?.length ? (
    <ul class={isMild ? 'remarks mild' : 'remarks'}>
      {of.map(({ message }) => (
        <li key={message}>{message}</li>
      ))}
    </ul>
  ) : null

/** A number in the config. While it is not set, the slider rests at `usual`. */
export function Slider(props: {
  label: string
  value?: number
  usual: number
  min?: number
  max: number
  onInput(value?: number): void
}) {
  const { label, value, usual, min = 0, max, onInput } = props
  return (
    <div class="slider">
      <label>
        {label}
        <input
          type="range"
          min={min}
          max={max}
          step="0.01"
          value={value ?? usual}
          onInput={(event) => onInput(event.currentTarget.valueAsNumber)}
        />
      </label>
      <button
        type="button"
        aria-label={`${label}: auto`}
        aria-pressed={value === undefined}
        onClick={() => onInput(undefined)}
      >
        {value === undefined ? 'Auto' : `${Math.round(value * 100)}% ×`}
      </button>
    </div>
  )
}

export function FilePicker({
  title,
  text,
  onFile,
}: {
  title: string
  text: string
  onFile(file: File): Promise<void>
}) {
  const [problem, setProblem] = useState<string>()
  const take = (file?: File) =>
    file &&
    onFile(file).then(
      () => setProblem(undefined),
      (error) => setProblem(explain(error)),
    )
  return (
    <>
      <label class="drop">
        <b>{title}</b>
        <span>{text}</span>
        <input type="file" accept="image/*,.svgz" onChange={(event) => take(event.currentTarget.files?.[0])} />
      </label>
      <Problem text={problem} />
    </>
  )
}
