import type { UserConfig } from '@brandkit/core'
import { asNewConfig, CONTEXT_CSS, MOCKUP_CSS, readFontIndex } from '@brandkit/core/internal'
import { type FunctionComponent, render } from 'preact'
import { useEffect, useRef, useState } from 'preact/hooks'
import { baseTools, DATA_URL, openBrand } from './engine.ts'
import { takeLogo } from './files.ts'
import { Problem } from './parts.tsx'
import { callServer, fromBase64, token } from './server.ts'
import { restore, type State, type Studio, startFrom, useStudio, VIEW_NAMES, type ViewName } from './state.ts'
import { CardsView } from './views/cards.tsx'
import { ColourView } from './views/colour.tsx'
import { DirectionsView } from './views/directions.tsx'
import { IconsView } from './views/icons.tsx'
import { KitView } from './views/kit.tsx'
import { LogoView } from './views/logo.tsx'
import { SaveView } from './views/save.tsx'
import { TypeView } from './views/type.tsx'
import type { ViewProps } from './views/view.ts'
import { explain, useWork } from './work.ts'

// biome-ignore format: a table reads best with one row to a line
const VIEWS: Record<ViewName, [title: string, lead: string, panel: FunctionComponent<ViewProps>]> = {
  Kit: ['Your kit', 'This is what brandkit makes as things stand. Save it, or refine a part.', KitView],
  Directions: ['Six directions', 'Each is a mark, colours and type. If you have a logo, drop it on this page.', DirectionsView],
  Logo: ['How the logo was read', 'Icons show its symbol, and lockups its lettering. Correct the reading if it is wrong.', LogoView],
  Colour: ['Colour', 'Each palette is a whole theme, light and dark, with readable text.', ColourView],
  Type: ['Type', 'For headings and text, and for the name where the logo does not hold it.', TypeView],
  Icons: ['Icons', 'Drawn by the same code that writes the files.', IconsView],
  Cards: ['Link previews', 'The card that shows when someone shares your site.', CardsView],
  Save: ['Save', 'Nothing is written until you say so.', SaveView],
}

async function readProject(): Promise<State> {
  const { config, files, frameworks } = await callServer<{
    config: UserConfig
    files: Record<string, string>
    frameworks: string[]
  }>('project')
  const read = Object.entries(files).map(([path, content]) => [path, { bytes: fromBase64(content), isNew: false }])
  return startFrom({ config, files: Object.fromEntries(read), frameworks })
}

/** Known before anything is shown, so that a late answer cannot undo a choice. */
async function readStart(): Promise<{ start: State; error?: string }> {
  const blank = startFrom({ config: asNewConfig({}) })
  try {
    return { start: (await restore().catch(() => undefined)) ?? (token ? await readProject() : blank) }
  } catch (error) {
    return { start: blank, error: explain(error) }
  }
}

/** Takes a logo that is dropped anywhere but on a file field. Gives what was wrong with the last one. */
function useDroppedLogo(studio: Studio): string | undefined {
  const [problem, setProblem] = useState<string>()
  useEffect(() => {
    const listening = new AbortController()
    const take = (event: DragEvent) => {
      if (event.target instanceof HTMLInputElement || !event.dataTransfer?.types.includes('Files')) return
      event.preventDefault()
      const [file] = event.type === 'drop' ? event.dataTransfer.files : []
      if (file)
        takeLogo(file, studio).then(
          () => setProblem(undefined),
          (error) => setProblem(explain(error)),
        )
    }
    for (const type of ['dragover', 'drop'] as const) addEventListener(type, take, { signal: listening.signal })
    return () => listening.abort()
  }, [studio.state])
  return problem
}

function App({ start, error }: Awaited<ReturnType<typeof readStart>>) {
  const studio = useStudio(start)
  const { state, update } = studio
  const opened = useWork([state.config, state.filesId], () => openBrand(state))
  const dropProblem = useDroppedLogo(studio)
  const heading = useRef<HTMLHeadingElement>(null)
  const [title, lead, Panel] = VIEWS[state.view]
  const shownView = useRef(state.view)
  useEffect(() => void document.documentElement.classList.toggle('dark', state.dark), [state.dark])
  useEffect(() => {
    if (shownView.current === state.view) return
    shownView.current = state.view
    heading.current?.focus()
    scrollTo(0, 0)
  }, [state.view])
  return (
    <>
      <style>{MOCKUP_CSS + CONTEXT_CSS}</style>
      <header>
        <b>
          brandkit <span>studio</span>
        </b>
        <nav aria-label="Parts of the brand">
          {VIEW_NAMES.map((view) => (
            <button
              key={view}
              type="button"
              aria-current={view === state.view ? 'page' : undefined}
              onClick={() => update({ view })}
            >
              {view}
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
        <Panel {...studio} opened={opened.value} />
        <div class="toast">
          <Problem text={error ?? dropProblem ?? opened.error} />
        </div>
      </main>
    </>
  )
}

// The browser fetches a face only when some text uses it.
for (const { family, weight, unicodeRange, file } of await readFontIndex(baseTools.data))
  document.fonts.add(new FontFace(family, `url(${DATA_URL}/${file})`, { weight: weight.join(' '), unicodeRange }))
render(<App {...(await readStart())} />, document.body)
