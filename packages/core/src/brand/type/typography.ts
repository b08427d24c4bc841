import { lazy } from '../../base/memo.ts'
import { BrandkitError } from '../../base/problems.ts'
import { slugOf } from '../../base/quote.ts'
import { nearestWords } from '../../base/suggest.ts'
import { isFontPath } from '../../config/fields.ts'
import type { Config } from '../../config/types.ts'
import { belongsTo, type FontFile } from '../../graphics/text/font.ts'
import { FONT_PAIRS } from '../../graphics/text/pairs.ts'
import type { Typography } from '../brand.ts'
import type { BrandTools } from '../tools.ts'

async function findFamily(name: string, tools: BrandTools): Promise<FontFile[]> {
  const family = name.replace(/^@fontsource(-variable)?\//, '')
  const all = await tools.fonts()
  const files = all.filter((file) => belongsTo(file, family))
  if (files.length) return files
  const [near] = nearestWords(family, [...new Set(all.map((file) => file.family))])
  const install = `npm install -D @fontsource/${slugOf(family)}`
  const hint = near ? `Did you mean "${near}"? Otherwise: ${install}` : `Name its file, or install it: ${install}`
  throw new BrandkitError('not-found', `The font "${name}" is neither bundled nor installed in the project.`, hint)
}

export async function resolveTypography({ fonts = {} }: Config, tools: BrandTools): Promise<Typography> {
  const settings = typeof fonts === 'string' ? { pair: fonts } : fonts
  const pair = FONT_PAIRS[settings.pair ?? 'inter']
  const own: FontFile[] = []
  const familyOf = async (given: string | string[] = []) => {
    const start = own.length
    for (const name of [given].flat()) {
      if (!isFontPath(name)) own.push(...(await findFamily(name, tools)))
      else own.push(await (await import('./describe.ts')).describeFont(tools.file(name)))
    }
    return own[start]?.family
  }
  const [sans, heading, mono] = [
    await familyOf(settings.sans),
    await familyOf(settings.heading),
    await familyOf(settings.mono),
  ]
  await familyOf(settings.fallback)
  const display = heading ?? (pair.heading === pair.sans ? sans : undefined)
  // A user's file replaces a bundled font of its name, but the generic families stay as a last resort.
  const isNeeded = (file: FontFile) =>
    !own.includes(file) && (file.generic || own.every((other) => other.family !== file.family))
  return {
    sans: sans ?? pair.sans,
    heading: display ?? pair.heading,
    mono: mono ?? pair.mono,
    weight: display ? 700 : pair.weight,
    tracking: display ? 0 : pair.tracking,
    files: lazy(async () => [...own, ...(await tools.fonts()).filter(isNeeded)]),
  }
}
