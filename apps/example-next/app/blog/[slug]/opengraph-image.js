import { ogImage } from '@brandkit/next/og'
import { POSTS } from '../../posts'

export { contentType, size } from '@brandkit/next/og'
export { generateStaticParams } from '../../posts'
export default ogImage(({ slug }) => POSTS[slug])
