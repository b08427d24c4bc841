import { inTone, loadMark, proposeConcepts, svgUri, titleOf, toDataUri } from '@brandkit/core/internal'
import { useState } from 'preact/hooks'
import { baseTools, explain, openBrand, useWork } from '../engine.ts'
import { Chips, Choice, markUri, Problem, Stage } from '../parts.tsx'
import { configOf, filesOf, keepFile, type State, type StepProps } from '../state.ts'
import { Builder } from './builder.tsx'

/** A checked logo, named after what it really is. */
export async function readLogoFile(name: string, bytes: Uint8Array): Promise<State['file']> {
  const { format } = await loadMark({ name, bytes }, baseTools)
  const file = {
    id: Date.now(),
    name: `logo.${format === 'jpeg' ? 'jpg' : format}`,
    content: toDataUri('', bytes).slice('data:;base64,'.length),
  }
  await keepFile(file)
  return file
}

function Upload({ state, update }: StepProps) {
  const [problem, setProblem] = useState<string>()
  // What is shown is the cleaned mark, never the file itself.
  const { value } = useWork(state.file?.id, async () =>
    state.file ? openBrand(configOf(state), filesOf(state)) : undefined,
  )
  const take = async (file: File | undefined) => {
    try {
      if (file) update({ file: await readLogoFile(file.name, new Uint8Array(await file.arrayBuffer())) })
      setProblem(undefined)
    } catch (error) {
      setProblem(explain(error))
    }
  }
  return (
    <div class="split">
      <div class="form">
        <label class="drop">
          <b>Drop your logo here, or choose a file</b>
          <span>SVG, PNG, JPEG, WebP, GIF, AVIF, BMP or ICO. It stays on this computer.</span>
          <input type="file" accept="image/*,.svgz" onChange={(event) => take(event.currentTarget.files?.[0])} />
        </label>
        <Problem text={problem} />
        {value?.warnings.map(({ message }) => (
          <p key={message}>{message}</p>
        ))}
      </div>
      <Stage src={value && markUri(inTone(value.logo, state.dark ? 'dark' : 'color'))} />
    </div>
  )
}

function Concepts({ state, update }: StepProps) {
  const { name = 'App', tagline, color, fonts = 'inter', theme } = configOf(state)
  const fixed = { color, fonts, seeds: theme?.seeds }
  const brief = { name, tagline, category: state.category, moods: state.moods, seed: state.conceptSeed, fixed }
  const { value, error } = useWork(brief, () => proposeConcepts(brief, baseTools))
  return (
    <>
      <Problem text={error} />
      <div class="choices">
        {value?.map((concept) => (
          <Choice
            key={concept.svg}
            title={titleOf(concept)}
            note={concept.idea}
            chosen={state.concept?.svg === concept.svg}
            onPick={() => update({ concept: { ...concept, rationale: `${concept.idea}.` } })}
          >
            <span class="concept">
              <img src={svgUri(concept.svg)} alt="" width="120" height="120" />
              <img src={svgUri(concept.small)} alt="" width="24" height="24" />
            </span>
          </Choice>
        ))}
      </div>
      <div class="row tools">
        <button
          type="button"
          disabled={!state.conceptSeed}
          onClick={() => update({ conceptSeed: state.conceptSeed - 1 })}
        >
          Earlier six
        </button>
        <button type="button" onClick={() => update({ conceptSeed: state.conceptSeed + 1 })}>
          Six more
        </button>
      </div>
    </>
  )
}

export function MarkStep(props: StepProps) {
  const { source } = props.state
  const Panel = source === 'file' ? Upload : source === 'concept' ? Concepts : Builder
  return (
    <>
      <Chips
        label="Start from"
        words={['letter', 'icon', 'emoji', 'concept', 'file'] as const}
        chosen={[source]}
        onPick={(word) => props.update({ source: word })}
      />
      <Panel {...props} />
    </>
  )
}
