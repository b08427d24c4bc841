import { LIMITS } from '../../../base/limits.ts'
import { tableOf } from '../../../base/records.ts'
import type { SvgNode } from '../tree.ts'

const SECONDS_PER_UNIT = tableOf<number>({ h: 3600, min: 60, s: 1, ms: 0.001 })

/** A SMIL clock value such as "1.5s" or "00:02", in seconds. */
function secondsIn(clock = ''): number | undefined {
  const [, sign, digits, unit = 's'] = clock.replace(/\s/g, '').match(/^([+-]?)([\d.:]+)(h|min|s|ms)?$/) ?? []
  const amount = digits?.split(':').reduce((total, part) => total * 60 + Number(part), 0)
  return amount === undefined ? undefined : amount * (SECONDS_PER_UNIT[unit] ?? 1) * (sign === '-' ? -1 : 1)
}

/** An animation's last run, in seconds. One that is begun again for ever begins at infinity. */
export interface Run {
  begin: number
  end: number
  /** How many times it has gone through its values by then. */
  rounds: number
}

const ENDLESS: Run = { begin: Infinity, end: Infinity, rounds: Infinity }

/** Returns a function that times an animation, or gives nothing if it waits for a click or the like. */
export function timerFor(byId: Map<string, SvgNode>): (animation: SvgNode) => Run | undefined {
  const runs = new Map<SvgNode, Run | undefined>()

  const timesIn = (list: string, depth: number): number[] =>
    list.split(';').flatMap((entry) => {
      const [, id = '', edge, offset] = entry.trim().match(/^(.+)\.(begin|end)(\s*[+-].*)?$/) ?? []
      if (!edge) return secondsIn(entry) ?? []
      const other = byId.get(id.replaceAll('\\', ''))
      const run = other && runOf(other, depth + 1)
      return run ? (edge === 'end' ? run.end : run.begin) + (secondsIn(offset) ?? 0) : []
    })

  const runOf = (animation: SvgNode, depth = 0): Run | undefined => {
    if (runs.has(animation) || depth > LIMITS.nesting) return runs.get(animation)
    // Whatever leads back here while this is being timed makes a loop.
    runs.set(animation, ENDLESS)
    const { begin: begins = '0', end: ends = '', dur, repeatCount, repeatDur } = animation.attrs
    const begin = timesIn(begins, depth).reduce((a, b) => Math.max(a, b), -Infinity)
    const duration = secondsIn(dur) || Infinity
    const repeats = Number(repeatCount ?? (repeatDur ? Infinity : 1)) || Infinity
    const stop = timesIn(ends, depth).reduce((a, b) => (b > begin ? Math.min(a, b) : a), Infinity)
    const length = Math.min(duration * repeats, secondsIn(repeatDur) ?? Infinity, stop - begin)
    const run = begin === Infinity ? ENDLESS : { begin, end: begin + length, rounds: length / duration }
    runs.set(animation, begin === -Infinity ? undefined : run)
    return runs.get(animation)
  }
  return runOf
}
