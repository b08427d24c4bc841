declare module 'virtual:brandkit/head' {
  /** The tags that suit every page. */
  export const tags: { tag: 'link' | 'meta'; attrs: Record<string, string> }[]
  /** The same, as escaped HTML. */
  export const html: string
  // Spelled out, since Nuxt's `useHead` tells tags apart by `rel`, `name` and `property`.
  export const links: (
    | { rel: 'icon'; href: string; type?: string; sizes?: string; media?: string }
    | { rel: 'apple-touch-icon'; href: string; sizes?: string }
    | { rel: 'apple-touch-startup-image'; href: string; media: string }
    | { rel: 'manifest'; href: string }
  )[]
  export const meta: ({ name: string; content: string; media?: string } | { property: string; content: string })[]
}

declare module 'virtual:brandkit/tokens' {
  export const tokens: import('./dist/index.js').BrandTokens
  export default tokens
}

/** Each form as a URL for an image, and as markup. */
declare module 'virtual:brandkit/logos' {
  export const markColor: string
  export const markColorSvg: string
  export const markDark: string
  export const markDarkSvg: string
  export const markBlack: string
  export const markBlackSvg: string
  export const markWhite: string
  export const markWhiteSvg: string
  export const horizontalColor: string
  export const horizontalColorSvg: string
  export const horizontalDark: string
  export const horizontalDarkSvg: string
  export const horizontalBlack: string
  export const horizontalBlackSvg: string
  export const horizontalWhite: string
  export const horizontalWhiteSvg: string
  export const stackedColor: string
  export const stackedColorSvg: string
  export const stackedDark: string
  export const stackedDarkSvg: string
  export const stackedBlack: string
  export const stackedBlackSvg: string
  export const stackedWhite: string
  export const stackedWhiteSvg: string
  export const wordmarkColor: string
  export const wordmarkColorSvg: string
  export const wordmarkDark: string
  export const wordmarkDarkSvg: string
  export const wordmarkBlack: string
  export const wordmarkBlackSvg: string
  export const wordmarkWhite: string
  export const wordmarkWhiteSvg: string
}

/** Needs the `react` target. */
declare module 'virtual:brandkit/react' {
  type Props = import('react').SVGProps<SVGSVGElement> & {
    variant?: 'auto' | 'color' | 'dark' | 'currentColor'
    title?: string
  }
  export function Logo(props: Props): import('react').ReactElement
  export function LogoMark(props: Props): import('react').ReactElement
}

declare module 'virtual:brandkit/theme.css' {}

/** Loads the fonts that the theme names. */
declare module 'virtual:brandkit/fonts.css' {}
