// For brandkit's own packages, not a public contract.
export { editHead } from '../edit/head.ts'
export { mayLeadTo } from '../io/address.ts'
export { readJsonObject } from '../io/files.ts'
export { download } from '../io/http.ts'
export { readSettingsFile } from '../kit/config/formats.ts'
export { CONFIG_NAMES } from '../kit/config/load.ts'
export { findFonts, readData } from '../kit/sources/fonts.ts'
export { deploymentOf } from '../project/adapter/environment.ts'
export { isWebManifest, MANIFEST_NAMES, mergeManifest } from '../project/adapter/manifest.ts'
export { hasCardRoutes, NEXT_FOLDER, placeForNext } from '../project/adapter/next.ts'
export { type PortableRenderer, packRenderer } from '../project/adapter/portable.ts'
export { cacheFolder, describeError, loadSite, type Site } from '../project/adapter/site.ts'
export { canUndo, commitChanges, sweepAside, undoApplies } from '../project/apply/backups.ts'
export { describeChange, reportOf } from '../project/apply/describe.ts'
export { findApps } from '../project/apply/detect.ts'
export {
  configChanges,
  type Findings,
  findProjectLogo,
  imagesIn,
  refuseSecondConfig,
  surveyProject,
  takeLogo,
} from '../project/apply/init.ts'
export { unsureOfLogo } from '../project/apply/own-logo.ts'
export { type ApplyOptions, type ApplyPlan, planApply } from '../project/apply/plan.ts'
export type { Change } from '../project/apply/stage.ts'
export { Project } from '../project/project.ts'
export { audit } from '../tools/audit/audit.ts'
export { fetchBrand } from '../tools/fetch/fetch.ts'
export { planSave } from '../tools/studio/save.ts'
export { startStudio } from '../tools/studio/server.ts'
export {
  drawWith,
  type Judge,
  modelJudge,
  questionOf,
  readAnswer,
  readAnswers,
  readWorkshop,
  reviewIcon,
  startWorkshop,
} from '../tools/workshop/icon.ts'
export { type LogoWorkshop, nextRound, pickConcept, prepareSwap, writePrompt } from '../tools/workshop/logo.ts'
export { readyProvider } from '../tools/workshop/providers.ts'
