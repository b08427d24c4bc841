import { brandMetadata, brandViewport } from '@brandkit/next/metadata'
import Link from 'next/link'
import { Logo } from '../.brandkit/next/Logo'
import './globals.css'

export const metadata = brandMetadata()
export const viewport = brandViewport()

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body className="min-h-screen bg-background bg-gradient-bg font-sans text-foreground">
        <header className="mx-auto max-w-5xl p-6">
          <Link href="/">
            <Logo variant="auto" />
          </Link>
        </header>
        <main className="mx-auto max-w-5xl px-6 py-20">{children}</main>
      </body>
    </html>
  )
}
