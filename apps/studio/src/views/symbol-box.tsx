import {
  clamp,
  drawMark,
  type LoadedFile,
  ORIGIN,
  round,
  svgDocument,
  svgUri,
  vanishesOn,
} from '@brandkit/core/internal'
import { useMemo, useState } from 'preact/hooks'

/** Left, top, width and height, as shares of the file. */
export type Shares = [number, number, number, number]

const SIDES = ['Left', 'Top', 'Width', 'Height']
/** A smaller drag is a click. */
const LEAST = 0.02

/** The logo's file, on which a box can be dragged round the symbol, or typed in. */
export function SymbolBox({
  source: { mark, canvas },
  box,
  onBox,
}: {
  source: LoadedFile
  box?: Shares
  onBox(box?: Shares): void
}) {
  const [drag, setDrag] = useState<{ from: [number, number]; box: Shares }>()
  const src = useMemo(() => svgUri(svgDocument(canvas, [drawMark(mark, ORIGIN, 2)], canvas)), [mark])
  const pointOf = (event: PointerEvent & { currentTarget: HTMLElement }): [number, number] => {
    const { left, top, width, height } = event.currentTarget.getBoundingClientRect()
    return [round(clamp((event.clientX - left) / width), 3), round(clamp((event.clientY - top) / height), 3)]
  }
  const shown = drag?.box ?? box
  const [left, top, width, height] = (shown ?? []).map((share) => `${share * 100}%`)
  const type = (side: number, percent: number) => {
    const typed: Shares = [...(box ?? [0, 0, 1, 1])]
    typed[side] = clamp((percent || 0) / 100, side > 1 ? LEAST : 0)
    onBox(typed)
  }
  return (
    <div class="form">
      <div class={vanishesOn(mark.ink, '#ffffff') ? 'board night' : 'board'}>
        <div
          class="canvas"
          style={{
            aspectRatio: canvas.width / canvas.height,
            width: `min(100%, ${(300 * canvas.width) / canvas.height}px)`,
          }}
          onPointerDown={(event) => {
            event.currentTarget.setPointerCapture(event.pointerId)
            setDrag({ from: pointOf(event), box: [...pointOf(event), 0, 0] })
          }}
          onPointerMove={(event) => {
            if (!drag) return
            const [[x, y], [fromX, fromY]] = [pointOf(event), drag.from]
            setDrag({
              ...drag,
              box: [
                Math.min(x, fromX),
                Math.min(y, fromY),
                round(Math.abs(x - fromX), 3),
                round(Math.abs(y - fromY), 3),
              ],
            })
          }}
          onPointerUp={() => {
            if (drag && Math.min(drag.box[2], drag.box[3]) >= LEAST) onBox(drag.box)
            setDrag(undefined)
          }}
          onPointerCancel={() => setDrag(undefined)}
        >
          <img src={src} alt="The logo’s file" draggable={false} />
          {shown && <span class="box" style={{ left, top, width, height }} />}
        </div>
      </div>
      <fieldset>
        <legend>Drag a box round the symbol, or type it in percent</legend>
        <div class="row sides">
          {SIDES.map((name, side) => (
            <label key={name} class="field">
              {name}
              <input
                type="number"
                min="0"
                max="100"
                value={box ? Math.round((box[side] ?? 0) * 100) : ''}
                onChange={(event) => type(side, event.currentTarget.valueAsNumber)}
              />
            </label>
          ))}
          <button type="button" disabled={!box} onClick={() => onBox(undefined)}>
            No box
          </button>
        </div>
      </fieldset>
    </div>
  )
}
