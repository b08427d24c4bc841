// For brandkit's own packages, not a public contract.
export { canUndo, commitChanges, sweepAside, undoApplies } from '../apply/backups.ts'
export type { Check } from '../apply/check.ts'
export { describeChange, reportOf } from '../apply/describe.ts'
export { findApps } from '../apply/detect.ts'
export {
  configChanges,
  type Findings,
  findProjectLogo,
  imagesIn,
  refuseSecondConfig,
  surveyProject,
  takeLogo,
} from '../apply/init.ts'
export { unsureOfLogo } from '../apply/own-logo.ts'
export { type ApplyOptions, type ApplyPlan, planApply } from '../apply/plan.ts'
export type { Change } from '../apply/stage.ts'
export { CONFIG_NAMES } from '../config/load.ts'
export { Project } from '../project/project.ts'
