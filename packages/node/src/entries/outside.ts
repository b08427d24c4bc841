// For brandkit's own packages, not a public contract.
export { audit } from '../audit/audit.ts'
export { readSettingsFile } from '../config/formats.ts'
export { fetchBrand } from '../fetch/fetch.ts'
export { mayLeadTo } from '../net/address.ts'
export { download } from '../net/http.ts'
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
} from '../workshop/icon.ts'
export { readyProvider } from '../workshop/providers.ts'
