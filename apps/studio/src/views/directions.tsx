import type { Mood } from '@brandkit/core'
import {
  CATEGORIES,
  type Concept,
  type ConceptBrief,
  exhibitConcept,
  exhibitUri,
  MOODS,
  parseConceptReply,
  proposeConcepts,
  readCategory,
  refineConcepts,
  STOCK_NOTICE,
  settingsOf,
} from '@brandkit/core/internal'
import { useEffect, useState } from 'preact/hooks'
import { baseTools } from '../engine.ts'
import { Chips, Choice, Field, Problem, Remarks } from '../parts.tsx'
import { hasLogo, nameOf, type State, withFiles } from '../state.ts'
import { useWork } from '../work.ts'
import { NameFields } from './name-fields.tsx'
import type { ViewProps } from './view.ts'

/** In ms: a round is not drawn for each letter that is typed. */
const PAUSE = 250

function briefOf(state: State): ConceptBrief {
  const { tagline, category, moods } = state.config
  // The colour and type of a project that has a logo go with that logo.
  const { color, fonts, theme } = hasLogo(state.opened) ? {} : state.opened
  return { name: nameOf(state), tagline, category, moods, fixed: { color, fonts, seeds: theme?.seeds } }
}

/** The replies so far. Each makes a round from the one before it. */
type Step = 'more' | Parameters<typeof refineConcepts>[1]

async function roundAfter(steps: Step[], brief: ConceptBrief): Promise<Concept[]> {
  const fresh = steps.lastIndexOf('more') + 1
  let concepts = await proposeConcepts({ ...brief, seed: fresh }, baseTools)
  for (const [at, step] of steps.slice(fresh).entries())
    if (step !== 'more') concepts = await refineConcepts(concepts, step, { ...brief, seed: fresh + at + 1 }, baseTools)
  return concepts
}

let lastDrawing: Promise<unknown> = Promise.resolve()

/** One at a time, so that the first of a round shows before the others are drawn. */
function drawInTurn(concept: Concept, name: string) {
  const drawing = lastDrawing.then(async () => {
    const exhibit = await exhibitConcept(concept, name, baseTools)
    return { concept, exhibit, src: exhibitUri(exhibit) }
  })
  lastDrawing = drawing.catch(() => undefined)
  return drawing
}

interface DirectionProps {
  concept: Concept
  name: string
  number: number
  /** The config's, which tells the direction that was picked. */
  rationale?: string
  onPick(concept: Concept): void
  onMore(): void
}

/** The direction that was here stays, dimmed, until its successor is drawn. */
function Direction({ concept, name, number, rationale, onPick, onMore }: DirectionProps) {
  const { value, error } = useWork([concept], () => drawInTurn(concept, name))
  if (!value || error) return <Problem text={error} />
  const { exhibit, src } = value
  return (
    <Choice
      title={`${number}. ${exhibit.title}`}
      note={exhibit.facts}
      chosen={rationale === exhibit.text}
      isStale={value.concept !== concept}
      onPick={() => onPick(value.concept)}
      footer={
        <>
          <button type="button" class="more" aria-label={`More like this, number ${number}`} onClick={onMore}>
            More like this
          </button>
          <Remarks of={exhibit.findings} />
        </>
      }
    >
      <img class="exhibit" src={src} alt="" />
    </Choice>
  )
}

function Brief({ state, set }: ViewProps) {
  const { moods = [], category } = state.config
  const toggle = (mood: Mood) => {
    const chosen = moods.includes(mood) ? moods.filter((other) => other !== mood) : [...moods, mood].slice(-2)
    set('moods', chosen.length ? chosen : undefined)
  }
  return (
    <div class="form">
      <div class="fields">
        <NameFields state={state} set={set} />
        <label class="field">
          Category
          <select
            value={category ? readCategory(category) : ''}
            onChange={(event) => set('category', event.currentTarget.value || undefined)}
          >
            <option value="">From the words</option>
            {CATEGORIES.map((each) => (
              <option key={each}>{each}</option>
            ))}
          </select>
        </label>
      </div>
      <Chips label="One or two moods" words={MOODS} chosen={moods} onPick={toggle} />
    </div>
  )
}

export function DirectionsView(props: ViewProps) {
  const { state, update } = props
  const typed = JSON.stringify(briefOf(state))
  const [{ brief, steps }, setAsked] = useState<{ brief: string; steps: Step[] }>({ brief: typed, steps: [] })
  const [reply, setReply] = useState({ text: '', problem: '' })
  useEffect(() => {
    const timer = typed === brief ? undefined : setTimeout(setAsked, PAUSE, { brief: typed, steps: [] })
    return () => clearTimeout(timer)
  }, [typed])
  const { value, error } = useWork([brief, steps], async () => ({
    name: nameOf(state),
    round: await roundAfter(steps, briefOf(state)),
  }))
  const { name = '', round = [] } = value ?? {}
  const take = (step: Step) => setAsked({ brief, steps: [...steps, step] })
  const pick = (concept: Concept) => {
    const { theme, logos, social, ...settings } = settingsOf(concept)
    const { config } = state
    const encode = (svg: string) => new TextEncoder().encode(svg)
    update({
      config: {
        ...config,
        ...settings,
        theme: { ...config.theme, ...theme },
        logos: { ...config.logos, ...logos, lockup: undefined },
        social: { ...config.social, preset: state.opened.social?.preset ?? social?.preset },
      },
      ...withFiles(state, { './logo.svg': encode(concept.svg), './logo-small.svg': encode(concept.small) }),
      view: 'Kit',
    })
  }
  const answer = (event: Event) => {
    event.preventDefault()
    const read = parseConceptReply(reply.text, round.length)
    const chosen = read.kind === 'pick' && round[read.index]
    if (chosen) pick(chosen)
    else if (read.kind === 'refine') take(read)
    else if (read.kind === 'more') take('more')
    setReply(read.kind === 'unclear' ? { ...reply, problem: read.question } : { text: '', problem: '' })
  }
  return (
    <>
      <Brief {...props} />
      <form class="row tools" onSubmit={answer}>
        <button type="button" disabled={!steps.length} onClick={() => setAsked({ brief, steps: steps.slice(0, -1) })}>
          Earlier six
        </button>
        <button type="button" onClick={() => take('more')}>
          Six more
        </button>
        <Field
          label="Change one"
          value={reply.text}
          placeholder="3 but green"
          onInput={(text) => setReply({ text, problem: '' })}
        />
        <button type="submit">Change</button>
      </form>
      <Problem text={reply.problem || error} />
      {!round.length && !error && <p role="status">Drawing…</p>}
      <div class="choices">
        {round.map((concept, index) => (
          <Direction
            key={index}
            concept={concept}
            name={name}
            number={index + 1}
            rationale={state.config.rationale}
            onPick={pick}
            onMore={() => take({ index, wish: {} })}
          />
        ))}
      </div>
      {round.some(({ recipe }) => recipe?.sign) && <p>{STOCK_NOTICE}</p>}
    </>
  )
}
