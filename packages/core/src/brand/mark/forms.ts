import { lazy } from '../../base/memo.ts'
import type { Warn } from '../../base/problems.ts'
import type { Renderer } from '../../graphics/renderer.ts'
import type { Emblem, Mark, MarkForms, PartRole, Surface } from './mark.ts'
import type { Reading } from './read.ts'
import { deriveReversed, deriveSilhouette, deriveStencil, inkFor } from './stencil.ts'
import { deriveTileArt } from './tile-art.ts'
import { toneFor } from './tones.ts'

/** `tonedFor`, worked out once for each surface. */
export function tonesOf(mark: Mark, role: PartRole = 'symbol', beside?: MarkForms): MarkForms['tonedFor'] {
  const on = (surface: Surface) => lazy(() => toneFor(mark, role, surface, beside?.tonedFor(surface)))
  const toned = { light: on('light'), dark: on('dark') }
  return (surface) => toned[surface]()
}

export function formsOf(
  reading: Reading & { dark?: Reading },
  role: PartRole = 'symbol',
  dark: Mark | undefined = reading.dark?.mark,
): MarkForms {
  const { mark } = reading
  return {
    mark,
    dark,
    tonedFor: tonesOf(mark, role),
    stencil: (threshold) => deriveStencil(reading, role, threshold),
    reversed: () => (role === 'symbol' ? deriveReversed(reading) : undefined),
  }
}

/** A part as icons need it. `monochrome` gives the shape of one-colour icons, if not the part itself. */
export function emblemOf(
  reading: Reading,
  { role = 'symbol', dark, monochrome = reading }: { role?: PartRole; dark?: Mark; monochrome?: Reading },
  { renderer, warn }: { renderer: Renderer; warn: Warn },
): Emblem {
  const tileArt = lazy(() => deriveTileArt(reading))
  return {
    ...formsOf(reading, role, dark),
    isLetter: role === 'lettering',
    silhouette: lazy(() => {
      if (inkFor(monochrome, role).isPoor) {
        const fix = 'Set logo.monochrome to a drawing in one colour.'
        warn('plain-silhouette', `The logo’s detail is lost in one colour, so there it is a plain silhouette. ${fix}`)
      }
      return deriveSilhouette(monochrome, renderer, role)
    }),
    largeSilhouette: lazy(() =>
      deriveStencil((monochrome === reading ? tileArt() : deriveTileArt(monochrome)) ?? monochrome, role),
    ),
    art: lazy(() => {
      const art = tileArt()
      return art && formsOf(art)
    }),
  }
}
