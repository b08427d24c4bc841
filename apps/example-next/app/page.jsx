import Link from 'next/link'
import { POSTS } from './posts'

export default function Home() {
  return (
    <>
      <div className="text-center">
        <h1 className="font-heading text-6xl font-bold tracking-tight">Deploys that fly</h1>
        <p className="mt-5 text-xl text-muted-foreground">Push a commit, and it is live before your tea is.</p>
        <Link
          className="mt-9 inline-block rounded-lg bg-primary px-6 py-3 font-semibold text-primary-foreground"
          href="/blog/previews"
        >
          Take the tour
        </Link>
      </div>
      <div className="mt-20 grid gap-5 sm:grid-cols-3">
        {Object.entries(POSTS).map(([slug, { title, description }]) => (
          <Link
            key={slug}
            href={`/blog/${slug}`}
            className="rounded-xl border border-border bg-card p-6 shadow-sm hover:bg-accent"
          >
            <h2 className="font-semibold text-primary">{title}</h2>
            <p className="mt-2 text-muted-foreground">{description}</p>
          </Link>
        ))}
      </div>
    </>
  )
}
