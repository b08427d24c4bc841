import { CONTEXT_CSS, MOCKUP_CSS, readFontIndex } from '@brandkit/core/internal'
import { render } from 'preact'
import { useEffect, useRef } from 'preact/hooks'
import { baseTools, callServer, decode, explain, token } from './engine.ts'
import { Problem } from './parts.tsx'
import { restore, type State, useStudio } from './state.ts'
import { BriefStep } from './steps/brief.tsx'
import { ColourStep } from './steps/colour.tsx'
import { ExportStep } from './steps/export.tsx'
import { MarkStep, readLogoFile } from './steps/mark.tsx'
import { PreviewStep } from './steps/preview.tsx'
import { TypeStep } from './steps/type.tsx'

const STEPS = [
  {
    name: 'Brief',
    title: 'What are you making?',
    lead: 'A few words steer every suggestion that follows.',
    Panel: BriefStep,
  },
  {
    name: 'Colour',
    title: 'Pick a palette',
    lead: 'Each is a whole theme, light and dark, with readable text.',
    Panel: ColourStep,
  },
  { name: 'Type', title: 'Pick your type', lead: 'Skip this for Inter with JetBrains Mono.', Panel: TypeStep },
  { name: 'Mark', title: 'Make your mark', lead: 'Build one, choose a concept, or bring your own.', Panel: MarkStep },
  {
    name: 'Preview',
    title: 'See it out there',
    lead: 'Drawn by the same code that writes the files.',
    Panel: PreviewStep,
  },
  { name: 'Export', title: 'Take it with you', lead: 'Nothing is written until you say so.', Panel: ExportStep },
] as const

async function readProject(): Promise<Partial<State>> {
  if (!token) return {}
  const { logo, ...known } = await callServer<Partial<State> & { logo?: string }>('project')
  const file = logo ? await readLogoFile('logo', decode(logo)).catch(() => undefined) : undefined
  return { ...known, ...(file && { file, source: 'file' }) }
}

interface Start {
  known?: Partial<State>
  error?: string
}

/** Known before anything is shown, so that a late answer cannot undo a choice. */
async function readStart(): Promise<Start> {
  try {
    // A browser may refuse storage. The studio then works, and forgets.
    return { known: (await restore().catch(() => undefined)) ?? (await readProject()) }
  } catch (error) {
    return { error: explain(error) }
  }
}

function Studio({ known = {}, error }: Start) {
  const { state, update } = useStudio(known)
  const heading = useRef<HTMLHeadingElement>(null)
  const { title, lead, Panel } = STEPS[state.step] ?? STEPS[0]
  const next = STEPS[state.step + 1]
  useEffect(() => void document.documentElement.classList.toggle('dark', state.dark), [state.dark])
  const go = (step: number) => () => {
    update({ step })
    heading.current?.focus()
    scrollTo(0, 0)
  }
  return (
    <>
      <style>{MOCKUP_CSS + CONTEXT_CSS}</style>
      <header>
        <b>
          brandkit <span>studio</span>
        </b>
        <nav aria-label="Steps">
          {STEPS.map(({ name }, step) => (
            <button key={name} type="button" aria-current={step === state.step ? 'step' : undefined} onClick={go(step)}>
              {name}
            </button>
          ))}
        </nav>
        <button
          type="button"
          class="switch"
          role="switch"
          aria-checked={state.dark}
          onClick={() => update({ dark: !state.dark })}
        >
          Dark
        </button>
      </header>
      <main>
        <div>
          <h1 ref={heading} tabIndex={-1}>
            {title}
          </h1>
          <p class="lead">{lead}</p>
        </div>
        <Problem text={error} />
        <Panel state={state} update={update} />
      </main>
      <footer>
        <button type="button" disabled={!state.step} onClick={go(state.step - 1)}>
          Back
        </button>
        {next && (
          <button type="button" class="main" onClick={go(state.step + 1)}>
            Next: {next.name}
          </button>
        )}
      </footer>
    </>
  )
}

// The browser fetches a face only when some text uses it.
for (const { family, weight, unicodeRange, file } of await readFontIndex(baseTools.data))
  document.fonts.add(new FontFace(family, `url(data/${file})`, { weight: weight.join(' '), unicodeRange }))
render(<Studio {...(await readStart())} />, document.body)
