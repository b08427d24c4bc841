import { randomUUID } from 'node:crypto'
import { mkdirSync, readdirSync, rmdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { errorCode } from './files.ts'

// proper-lockfile knows a dead holder only by its lock's age, so the run after a killed one would wait for seconds.
// It also hooks the process's signals, which a library must leave alone.

/** Writing takes milliseconds, so a claim this old is left over, even if its process id is in use again. */
const STALE_MS = 20_000

function isLive(folder: string, claim: string): boolean {
  const age = Date.now() - (statSync(join(folder, claim), { throwIfNoEntry: false })?.mtimeMs ?? 0)
  try {
    return age < STALE_MS && process.kill(Number(claim.split('_')[1]), 0)
  } catch (error) {
    return errorCode(error) === 'EPERM'
  }
}

export function removeIfEmpty(folder: string): boolean {
  try {
    rmdirSync(folder)
    return true
  } catch {
    return false
  }
}

/** Puts a claim down, and keeps it only if no live process has another. Two at once both step back. */
function tryClaim(folder: string, claim: string): boolean {
  try {
    mkdirSync(folder, { recursive: true })
    writeFileSync(join(folder, claim), '')
  } catch (error) {
    // Another run has just cleared the folder away.
    if (errorCode(error) === 'ENOENT') return false
    throw error
  }
  const others = readdirSync(folder).filter((name) => name.startsWith('claim_') && name !== claim)
  const taken = others.some((name) => isLive(folder, name))
  for (const name of taken ? [claim] : others) rmSync(join(folder, name), { force: true })
  return !taken
}

/** Runs `work` while no other brandkit process does so for the same folder. A killed one holds nobody up. */
export async function inTurn<T>(folder: string, work: () => T): Promise<T> {
  const claim = `claim_${process.pid}_${randomUUID()}`
  while (!tryClaim(folder, claim)) await sleep(10 + Math.random() * 40)
  try {
    return work()
  } finally {
    rmSync(join(folder, claim), { force: true })
    removeIfEmpty(folder)
  }
}
