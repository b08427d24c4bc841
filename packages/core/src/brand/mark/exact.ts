import { transformOutline } from '../../graphics/ink/outline.ts'
import type { BrandTools } from '../tools.ts'
import type { LogoFiles } from './files.ts'
import { emblemOf, formsOf } from './forms.ts'
import type { Logo, Mark, MarkForms } from './mark.ts'
import type { Reading } from './read.ts'

/** A form of a mark, put back where it stood in its file, with the file's margins round it. */
function untrim(mark: Mark, { canvas }: Reading): Mark {
  const at = { x: -canvas.x, y: -canvas.y, scale: 1 }
  const ink = { ...mark.ink, ...transformOutline(mark.ink, 1, at), tile: undefined }
  return { width: canvas.width, height: canvas.height, pieces: [{ mark, at }], ink, isExact: true }
}

function exactForms(forms: MarkForms, reading: Reading, dark?: Reading): MarkForms {
  const mark = untrim(reading.mark, reading)
  return {
    mark,
    dark: dark && untrim(dark.mark, dark),
    tonedFor: () => mark,
    stencil: (threshold) => untrim(forms.stencil(threshold), reading),
  }
}

/** Finished art: neither trimmed, parted nor retoned. */
export function exactLogo(
  { main, dark, small, monochrome, symbol }: LogoFiles,
  tools: BrandTools,
): MarkForms & Pick<Logo, 'emblem'> {
  const trimmed = emblemOf(symbol ?? main, { monochrome }, tools)
  const emblem = {
    ...trimmed,
    ...exactForms(trimmed, symbol ?? main, symbol ? symbol.dark : dark),
    art: () => undefined,
    small: small && exactForms(formsOf(small), small),
  }
  return { ...exactForms(formsOf(main), main, dark), emblem }
}
