// For brandkit's own packages, not a public contract.
export { canUndo, commitChanges, undoApplies } from '../apply/backups.ts'
export { describeChange, reportOf } from '../apply/describe.ts'
export { findApps } from '../apply/detect.ts'
export { configChanges, imagesIn, refuseSecondConfig, type Survey, surveyProject, takeLogo } from '../apply/init.ts'
export { type ApplyOptions, type ApplyPlan, planApply } from '../apply/plan.ts'
export type { Change } from '../apply/stage.ts'
export { Project } from '../project/project.ts'
