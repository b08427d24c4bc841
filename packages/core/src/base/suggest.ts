import { distance } from 'fastest-levenshtein'

/** The known words that `typed` could be a slip for, nearest first. */
export function nearestWords(typed: string, known: readonly string[], count = 1): string[] {
  const word = typed.toLowerCase()
  const allowed = Math.max(2, Math.floor(word.length / 3))
  const cost = (candidate: string) => {
    const related = word.length > 2 && candidate.length > 2 && (candidate.includes(word) || word.includes(candidate))
    const edits = distance(word, candidate)
    return related ? Math.min(edits, allowed - 1 / edits) : edits
  }
  return known
    .map((candidate) => ({ candidate, cost: cost(candidate.toLowerCase()) }))
    .filter((entry) => entry.cost <= allowed)
    .sort((a, b) => a.cost - b.cost)
    .slice(0, count)
    .map((entry) => entry.candidate)
}

/** The fix for a word that is not one of `known`. */
export function didYouMean(typed: string, known: readonly string[]): string {
  const [nearest] = nearestWords(typed, known)
  return nearest ? `Did you mean "${nearest}"?` : `Use one of: ${known.join(', ')}.`
}
