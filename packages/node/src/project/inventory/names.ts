import type { ImageRole } from '@brandkit/core/internal'

const IMAGE = '(png|ico|icns|svg|webp|jpe?g)'

/** Names that only a site's or an app's own icon has. */
export const ICON_NAME =
  'favicon|apple-(?:touch-)?icon|android-(?:chrome|icon)|mstile|ms-icon|pwa-|maskable|web-app-manifest|safari-pinned|app[-_]?icon|logo(?:192|512)|icon[-_](?:maskable|monochrome|\\d{2,4}(?:x\\d+)?\\b)'

/** The paths of files that are a site's icons by their names. */
export const WEB_ICON = new RegExp(`(^|/)(${ICON_NAME})[^/]*\\.${IMAGE}$`, 'i')

/** The same for an app's. */
export const APP_ICON = new RegExp(
  `(^|/)(ic_launcher|adaptive-icon|icon(?=\\.))[^/]*\\.${IMAGE}$|(\\.appiconset|src-tauri/icons)/[^/]+\\.${IMAGE}$`,
  'i',
)

/** The first match counts. */
const ROLES: [RegExp, ImageRole][] = [
  [/(launcher|android).*monochrome/i, 'themed'],
  [/monochrome/i, 'monochrome'],
  [/foreground|adaptive-icon/i, 'foreground'],
  [/background/i, 'background'],
  [/mipmap.*round/i, 'round'],
  [/mipmap|ic_launcher/i, 'launcher'],
  [/Template(@\dx)?\.png$/, 'template'],
  [/maskable|mstile|ms-icon/i, 'maskable'],
  [/safari-pinned/i, 'mask'],
  [/mac.*\.appiconset|\.appiconset\/(mac|icon_\d+x)/i, 'macos'],
  [/\.appiconset\/.*tinted/i, 'tinted'],
  [/\.appiconset/i, 'ios'],
  [/apple-[^/]*$/i, 'apple'],
  [/favicon[^/]*$/i, 'tab'],
  [/(android-|pwa-|manifest|logo\d|icon[-_]\d)[^/]*$/i, 'install'],
]

/** What an icon is for, and on which surface, by its path alone. */
export const readName = (path: string): { role: ImageRole; isDark: boolean } => ({
  role: ROLES.find(([pattern]) => pattern.test(path))?.[1] ?? 'desktop',
  isDark: /(?<![a-z])(dark|night)(?![a-z])|Dark/.test(path.split('/').slice(-2).join('/')),
})

/** Whether a source file is one page of many, and not what they share or the start page. */
export function isPageFile(path: string): boolean {
  // Route groups and a locale are no part of a page's address.
  const plain = path.replace(/(?<=\/)(\([^/]*\)|\[+=?(locale|lang|lng)\w*\]+|_marketing\+?)\//g, '')
  const [, route] =
    plain.match(/(?:^|\/)(?:pages|routes)\/(.*)/) ??
    plain.match(/^(?:src\/)?app\/(.*(?:page|layout|-image)\.\w+)$/) ??
    []
  if (route !== undefined)
    return !/^(\+?(page|layout)|_?index|_app|_document|__root|home|\w+-image)\.[^/]+$/i.test(route)
  return /(^|\/)(content|_?posts)\/|(^|[/_-])(post|article|single)s?(layout|details?)?(\.[^/]+|\/.*)$|blog-?post/i.test(
    plain,
  )
}
