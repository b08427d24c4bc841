// What an adapter for a framework needs. The Vite plugin and the Next.js wrapper use nothing else.
export { mediaTypeOf, suitsEveryPage, tagsToHtml } from '@brandkit/core/internal/config'
export { type Deployment, deploymentOf } from '../project/adapter/environment.ts'
export { injectTags } from '../project/adapter/inject.ts'
export { openPlacement, type Placement } from '../project/adapter/placement.ts'
export { type PortableRenderer, packRenderer } from '../project/adapter/portable.ts'
export { cacheFolder, describeError, loadSite, type Site, type SiteOptions } from '../project/adapter/site.ts'
export { type StaticOptions, staticFilesOf } from '../project/adapter/static-files.ts'
