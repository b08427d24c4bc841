import { PARAMS, POSTS } from '../../posts'

export const generateStaticParams = () => PARAMS
export const dynamicParams = false
export const generateMetadata = async ({ params }) => POSTS[(await params).slug]

export default async function Post({ params }) {
  const { title, description } = POSTS[(await params).slug]
  return (
    <article className="rounded-2xl border border-border bg-card p-12 shadow-sm">
      <h1 className="font-heading text-5xl font-bold tracking-tight">{title}</h1>
      <p className="mt-4 text-xl text-muted-foreground">{description}</p>
    </article>
  )
}
