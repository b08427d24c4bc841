import { readdirSync } from 'node:fs'
import { expect } from 'vitest'
import { commitChanges, planApply, undoApplies } from '../../packages/node/dist/entries/internal.js'
import { createProject, logoPath } from '../support/project.ts'

const CONFIG = { name: 'Kite', url: 'https://kite.example', logo: logoPath('tile.svg') }
export const stateOf = (project) => [project.snapshot(), readdirSync(project.root, { recursive: true }).sort()]

/** Applies, lets `check` look, applies again, and undoes. */
export async function roundTrip(files, check, config = {}, options = {}) {
  const project = createProject(files)
  const before = stateOf(project)
  const plan = () => planApply({ ...CONFIG, ...config }, { root: project.root, ...options })
  const first = await plan()
  expect(stateOf(project)).toEqual(before)
  commitChanges(project.root, first.changes)
  await check(project, first)
  expect((await plan()).changes.map(({ path }) => path)).toEqual([])
  undoApplies(project.root)
  expect(stateOf(project)).toEqual(before)
}
