import { createKit } from '@brandkit/core/browser'
import { configSource, slugOf, zipFiles } from '@brandkit/core/internal'
import { useState } from 'preact/hooks'
import { callServer, decode, explain, sourcesOf } from '../engine.ts'
import { Problem } from '../parts.tsx'
import { configOf, filesOf, nameOf, type StepProps } from '../state.ts'
import { Summary } from '../summary.tsx'

interface Plan {
  id: string
  changes: { path: string; verb: string; diff: string[] }[]
  steps: { message: string; snippet?: string }[]
  warnings: { message: string }[]
}

interface Progress {
  plan?: Plan
  status?: string
  problem?: string
  /** Those of a plan that was carried out. */
  steps?: Plan['steps']
}

function download(name: string, bytes: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([bytes.slice()]))
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}

function Review({ plan }: { plan: Plan }) {
  return (
    <div class="review">
      {plan.changes.map(({ path, verb, diff }) => (
        <div key={path}>
          <span class="verb">{verb}</span> {path}
          {diff.map((line, index) => (
            <div key={index} class={`diff ${{ '+': 'added', '-': 'gone' }[line[0] ?? ''] ?? ''}`}>
              {line}
            </div>
          ))}
        </div>
      ))}
    </div>
  )
}

const Notes = ({ title, notes }: { title: string; notes: Plan['steps'] }) =>
  notes.length ? (
    <div class="notes">
      <h3>{title}</h3>
      {notes.map(({ message, snippet }) => (
        <p key={message}>
          {message} {snippet && <code>{snippet}</code>}
        </p>
      ))}
    </div>
  ) : null

const reveal = (element: HTMLElement | null) => element?.focus()

export function ExportStep({ state }: StepProps) {
  const [config, files] = [configOf(state), filesOf(state)]
  const [{ plan, status, problem, steps = [] }, setProgress] = useState<Progress>({})
  const run = (busy: string, work: () => Promise<Progress>) => () => {
    setProgress({ status: busy })
    work().then(setProgress, (error) => setProgress({ problem: explain(error) }))
  }
  const source = () => new TextEncoder().encode(configSource(config))
  const zip = run('Drawing the kit…', async () => {
    const kit = [...(await createKit(config, sourcesOf(files))).files].map(
      ([path, bytes]) => [`brand/${path}`, bytes] as const,
    )
    const logos = Object.entries(files).map(([name, content]) => [name, decode(content)] as const)
    download(
      `${slugOf(nameOf(state))}-brand.zip`,
      await zipFiles(new Map([...kit, ...logos, ['brandkit.config.mjs', source()]])),
    )
    return { status: `Downloaded ${kit.length} files, with the config.` }
  })
  // A concept exists nowhere else, so its files come with the config that names them.
  const downloadConfig = () => {
    download('brandkit.config.mjs', source())
    for (const [name, content] of Object.entries(files)) download(name, decode(content))
  }
  const review = (apply: boolean) =>
    run('Planning…', async () => ({ plan: await callServer<Plan>('plan', { config, files, apply }) }))
  const save = run('Saving…', () =>
    callServer('save', { id: plan?.id }).then(() => ({
      status: 'Saved. “brandkit undo” takes it back.',
      steps: plan?.steps,
    })),
  )
  return (
    <>
      <Summary state={state} />
      <div class="choices exports">
        <section class="panel">
          <h2>The whole kit</h2>
          <p>Icons, social cards, the theme, every logo and the brand guide.</p>
          <button type="button" class={state.frameworks ? '' : 'main'} onClick={zip}>
            Download the zip
          </button>
        </section>
        <section class="panel">
          <h2>The config</h2>
          <p>With it, “brandkit generate” makes the same kit. Any logo file comes too.</p>
          <button type="button" onClick={downloadConfig}>
            Download the config
          </button>
        </section>
        {state.frameworks && (
          <section class="panel">
            <h2>This project</h2>
            <p>
              See every change before it is made.{' '}
              {state.frameworks.length > 0 && `Found: ${state.frameworks.join(', ')}.`}
            </p>
            <div class="row">
              {state.frameworks.length > 0 && (
                <button type="button" class="main" onClick={review(true)}>
                  Save and apply…
                </button>
              )}
              <button type="button" onClick={review(false)}>
                Save only…
              </button>
            </div>
          </section>
        )}
      </div>
      <p role="status">{status}</p>
      <Problem text={problem} />
      <Notes title="Left for you" notes={steps} />
      {plan && (
        <section class="panel">
          <div class="row foot">
            <h2 ref={reveal} tabIndex={-1}>
              {plan.changes.length === 1 ? 'One file' : `${plan.changes.length || 'No'} files`} will change
            </h2>
            <button type="button" class="main" disabled={!plan.changes.length} onClick={save}>
              Make these changes
            </button>
          </div>
          <Review plan={plan} />
          <Notes title="Warnings" notes={plan.warnings} />
          <Notes title="Left for you" notes={plan.steps} />
        </section>
      )}
    </>
  )
}
