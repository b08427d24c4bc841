export { loadSite } from '../project/adapter/site.ts'
