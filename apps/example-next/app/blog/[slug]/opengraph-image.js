import * as og from '@brandkit/next/og'
import { PARAMS, POSTS } from '../../posts'

export const size = og.size
export const contentType = og.contentType
export const generateStaticParams = () => PARAMS
export default og.ogImage(({ slug }) => POSTS[slug])
