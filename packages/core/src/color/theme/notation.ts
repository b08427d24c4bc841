import type { Declarations } from '../../base/css.ts'
import { findColor, toHex } from '../color.ts'
import type { checkTheme } from './report.ts'

/** HSL channels, as Tailwind 3 keeps a colour. */
export const isBare = (value: string) => /^[\d.]+(deg)?\s+[\d.]+%\s+[\d.]+%/.test(value)
/** Channels for `rgb(var(--x))` and the like, which none of our notations can stand in for. */
export const isOtherChannels = (value: string) =>
  /^[\d.]+(deg|%)?[\s,]+[\d.]+%?[\s,]+[\d.]/.test(value) && !isBare(value)

/**
 * Outside shadcn/ui, a name such as `--accent` may mean something else. It is the project's own if its value is not in
 * our notation, or if it lacks the foreground that ours comes with. It then stays in both modes, and gets no foreground.
 */
export function foreignNames(ours: Declarations, light: Declarations, dark: Declarations): Set<string> {
  const isShadcn = '--card-foreground' in light && !('--gradient-accent' in light)
  const present = { ...dark, ...light }
  const isForeign = (name: string, own: string) =>
    !/^--(background|foreground|primary.*)$/.test(name) &&
    ((`${name}-foreground` in ours && !(`${name}-foreground` in present)) ||
      !(own === ours[name] || isBare(own) || /^(oklch|linear-gradient\(135deg, oklch)/.test(own)))
  const names = Object.entries(present).filter(
    ([name, own]) => isOtherChannels(own.trim()) || (!isShadcn && isForeign(name, own.trim())),
  )
  return new Set(names.flatMap(([name]) => [name, `${name}-foreground`]))
}

/** The theme that variables make, as hex, with the dark values over the light. */
export function themeOf(light: Declarations, dark: Declarations | undefined): Parameters<typeof checkTheme>[0] {
  const read = (variables: Declarations) =>
    Object.fromEntries(
      Object.entries(variables).flatMap(([name, value]) => {
        const own = variables[value.match(/^var\((--[\w-]+)\)$/)?.[1] ?? ''] ?? value
        const color = isOtherChannels(own) ? undefined : findColor(own)
        const alpha =
          color && color.alpha < 1
            ? Math.round(color.alpha * 255)
                .toString(16)
                .padStart(2, '0')
            : ''
        return color ? [[name.slice(2).replace('sidebar-background', 'sidebar'), toHex(color) + alpha]] : []
      }),
    )
  return { light: read(light), dark: dark ? read({ ...light, ...dark }) : {} }
}
