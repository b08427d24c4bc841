import { createKit } from '@brandkit/core/browser'
import { configSource, mapSourcePaths, parseConfig, slugOf, zipFiles } from '@brandkit/core/internal'
import { useState } from 'preact/hooks'
import { bytesOf, DATA_URL } from '../engine.ts'
import { Problem } from '../parts.tsx'
import { callServer, toBase64 } from '../server.ts'
import { configOf, nameOf, type State } from '../state.ts'
import { explain } from '../work.ts'
import type { ViewProps } from './view.ts'

interface Plan {
  id: string
  changes: { path: string; verb: string; diff: string[] }[]
  steps: { message: string; snippet?: string }[]
  warnings: { message: string }[]
  check?: Partial<Record<'icons' | 'card', { message: string }>> & { leftovers: { file: string; message: string }[] }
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

/** The config, and the files that it names, as they would lie together in one folder. */
function bundleOf(state: State) {
  const files = new Map<string, State['files'][string]>()
  const config = mapSourcePaths(parseConfig(configOf(state)), (path) => {
    const [name, file] = [path.replace(/^.*\//, ''), state.files[path]]
    if (file) files.set(name, file)
    return `./${name}`
  })
  const source = new TextEncoder().encode(configSource(config))
  return {
    files,
    all: new Map([['brandkit.config.mjs', source], ...[...files].map(([name, { bytes }]) => [name, bytes] as const)]),
  }
}

export function SaveView({ state }: ViewProps) {
  const config = configOf(state)
  const [{ plan, status, problem, steps = [] }, setProgress] = useState<Progress>({})
  const run = (busy: string, work: () => Promise<Progress>) => () => {
    setProgress({ status: busy })
    work().then(setProgress, (error) => setProgress({ problem: explain(error) }))
  }
  const zip = run('Drawing the kit…', async () => {
    const { files } = await createKit(config, { dataUrl: DATA_URL, files: bytesOf(state) })
    const kit = [...files].map(([path, bytes]) => [`brand/${path}`, bytes] as const)
    download(`${slugOf(nameOf(state))}-brand.zip`, await zipFiles(new Map([...kit, ...bundleOf(state).all])))
    return { status: `Downloaded ${kit.length} files, with the config.` }
  })
  // A concept exists nowhere else, so its files come with the config that names them.
  const downloadConfig = run('', async () => {
    for (const [name, bytes] of bundleOf(state).all) download(name, bytes)
    return {}
  })
  const review = (apply: boolean) =>
    run('Planning…', async () => {
      const added = [...bundleOf(state).files].flatMap(([name, { bytes, isNew }]) =>
        isNew ? [[name, toBase64(bytes)]] : [],
      )
      return { plan: await callServer<Plan>('plan', { config, files: Object.fromEntries(added), apply }) }
    })
  const save = run('Saving…', () =>
    callServer('save', { id: plan?.id }).then(() => ({
      status: 'Saved. “brandkit undo” takes it back.',
      steps: plan?.steps,
    })),
  )
  return (
    <>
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
          <Notes title="Afterwards" notes={[plan.check?.icons, plan.check?.card].flatMap((outlook) => outlook ?? [])} />
          <Review plan={plan} />
          <Notes
            title="What stays of the old brand"
            notes={plan.check?.leftovers.map(({ file, message }) => ({ message: `${file}: ${message}` })) ?? []}
          />
          <Notes title="Warnings" notes={plan.warnings} />
          <Notes title="Left for you" notes={plan.steps} />
        </section>
      )}
    </>
  )
}
