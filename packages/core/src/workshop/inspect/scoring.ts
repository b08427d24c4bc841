import { keysOf, recordOf } from '../../base/records.ts'
import { CRITERIA, type Criterion, type Verdict } from './criteria.ts'
import { scoreOf, type Verdicts } from './icon-prompts.ts'

/** Of the eight criteria. The icon must be readable besides. */
const PASS_MARK = 7
/** Rounds without a better score, after which to start again from the best image. */
const PATIENCE = 3

export const questionOf = (key: Criterion): string => Reflect.get(CRITERIA[key], 'question') ?? CRITERIA[key].title

/** A round's result. What was measured wins over what was judged. */
export function scoreRound(measured: Partial<Verdicts>, judged: Partial<Verdicts>) {
  const verdicts = recordOf(
    keysOf(CRITERIA),
    (key): Verdict => measured[key] ?? judged[key] ?? { evidence: questionOf(key) },
  )
  const score = scoreOf(verdicts)
  return {
    verdicts,
    score,
    done: score >= PASS_MARK && verdicts.readable.passes === true,
    open: keysOf(CRITERIA).filter((key) => verdicts[key].passes === undefined),
    failed: keysOf(CRITERIA).find((key) => verdicts[key].passes === false),
  }
}

/** How an icon has fared so far. */
export interface IconProgress {
  /** The corrections in the next prompt. */
  changes: string[]
  /** `reason` is why `failed` failed, in the words of whoever judged it. */
  rounds: { score: number; changes: string[]; failed?: Criterion; reason?: string }[]
  /** The number of rounds at the last restart. */
  restartedAt: number
}

export const bestRound = ({ rounds }: IconProgress): number =>
  rounds.findIndex(({ score }) => score === Math.max(...rounds.map((round) => round.score)))

/**
 * The one correction for the next round, which edits the image of round `best`, counted from 0. So it mends what
 * failed in that image. After too many rounds without progress it `restarts`, in a new conversation.
 */
export function nextCorrection(progress: IconProgress, lastFailed: Criterion) {
  const { rounds, changes, restartedAt } = progress
  const best = bestRound(progress)
  const restarts = rounds.length - Math.max(best + 1, restartedAt) >= PATIENCE
  const { failed = lastFailed } = rounds[best] ?? {}
  const { title, fix } = CRITERIA[failed]
  const earlier = restarts ? [] : changes
  // A correction that did not take is made firmer, which is still one change.
  const firmer = earlier.map((change) => (change.endsWith(fix) ? `Above all: ${change}` : change))
  return {
    best,
    restarts,
    title,
    fix,
    changes: earlier.some((change) => change.endsWith(fix)) ? firmer : [...earlier, fix],
  }
}
