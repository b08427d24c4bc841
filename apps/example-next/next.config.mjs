import { withBrandkit } from '@brandkit/next'

export default withBrandkit({ basePath: process.env.BASE_PATH, agentRules: false })
