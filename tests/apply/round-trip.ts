import { readdirSync } from 'node:fs'
import { expect } from 'vitest'
import { applyPlan, planApply, undo } from '../../packages/node/dist/index.js'
import { createProject, logoPath } from '../support/project.ts'

const CONFIG = { name: 'Kite', url: 'https://kite.example', logo: logoPath('tile.svg') }
export const stateOf = (project) => [project.snapshot(), readdirSync(project.root, { recursive: true }).sort()]

/** Applies, lets `check` look, applies again, and undoes. */
export async function roundTrip(files, check, config = {}, options = {}) {
  const project = createProject(files)
  const before = stateOf(project)
  const plan = () => planApply({ ...CONFIG, ...config }, { cwd: project.root, ...options })
  const first = await plan()
  expect(stateOf(project)).toEqual(before)
  await applyPlan(first)
  await check(project, first)
  expect((await plan()).changes.map(({ path }) => path)).toEqual([])
  await undo({ cwd: project.root })
  expect(stateOf(project)).toEqual(before)
}
