/** What a build is for. */
export type Deployment = 'development' | 'preview' | 'production'

/** A build is for production unless something says otherwise: `BRANDKIT_ENV`, Vercel, Netlify or Render. */
export function deploymentOf(isDevServer: boolean, env = process.env): Deployment {
  if (env.BRANDKIT_ENV)
    return env.BRANDKIT_ENV === 'development' || env.BRANDKIT_ENV === 'preview' ? env.BRANDKIT_ENV : 'production'
  if (isDevServer) return 'development'
  const onNetlify = env.NETLIFY && (env.CONTEXT === 'deploy-preview' || env.CONTEXT === 'branch-deploy')
  return env.VERCEL_ENV === 'preview' || onNetlify || env.IS_PULL_REQUEST === 'true' ? 'preview' : 'production'
}
