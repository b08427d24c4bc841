// For brandkit's own packages, not a public contract.
export { readJsonObject } from '../files.ts'
export { type Deployment, deploymentOf } from '../site/environment.ts'
export { isWebManifest, MANIFEST_NAMES, mergeManifest } from '../site/manifest.ts'
export { hasCardRoutes, NEXT_FOLDER, placeForNext } from '../site/next.ts'
export { type PortableRenderer, packRenderer } from '../site/portable.ts'
export { cacheFolder, describeError, loadSite, type Site } from '../site/site.ts'
