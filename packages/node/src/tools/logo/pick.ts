import { join } from 'node:path'
import { settingsOf } from '@brandkit/core/internal'
import { BrandkitError } from '@brandkit/core/internal/config'
import type { SettingEdit } from '../../edit/settings.ts'
import { readTextIfPresent } from '../../io/files.ts'
import { inProject } from '../../kit/config/load.ts'
import { planSettings, saveChanges } from '../../project/init/update.ts'
import { everyConcept, type LogoWorkshop, openWorkshop } from './brief.ts'
import { conceptIn, type Round } from './rounds.ts'

const isPicked = ({ project: { root }, folder }: LogoWorkshop) =>
  everyConcept(folder).some(({ concept }) => concept.svg === readTextIfPresent(join(root, 'logo.svg')))

/** An earlier pick may be replaced, and so may the very file that was added to a round. */
function refuseToLose({ project: { root }, folder }: LogoWorkshop, names: string[]): void {
  const known = everyConcept(folder).flatMap(({ concept }) => [concept.svg, concept.small])
  for (const name of names) {
    const present = readTextIfPresent(join(root, name))
    if (present !== undefined && !known.includes(present))
      throw new BrandkitError(
        'would-overwrite',
        `Nothing was written: ${name} is there already.`,
        'Move it, or pass --force to replace it; "brandkit undo" brings it back.',
      )
  }
}

/** Writes a concept's drawings, and makes the config say all that the concept is. The rest of the config stays. */
export function pickConcept(
  workshop: LogoWorkshop,
  round: Round,
  index: number,
  options: { force?: boolean; dryRun?: boolean },
): { path: string; status: 'written' | 'unchanged' }[] {
  const concept = conceptIn(round, index)
  const { project } = workshop
  const { logo, color, rationale, fonts, theme, logos, social } = settingsOf(concept)
  const files = {
    'logo.svg': Buffer.from(concept.svg),
    ...((concept.family !== 'own' || concept.small !== concept.svg) && {
      'logo-small.svg': Buffer.from(concept.small),
    }),
  }
  if (!options.force) refuseToLose(workshop, Object.keys(files))
  const { name, tagline, category, moods } = openWorkshop(workshop, round).brief
  const told = Object.entries({ name, tagline, category, moods }).filter(([, value]) => value !== undefined)
  const edits: SettingEdit[] = [
    ...[...told, ...Object.entries({ logo, color, fonts, rationale })].map(
      ([key, value]): SettingEdit => [[key], value],
    ),
    [['theme', 'seeds'], theme?.seeds],
    // It would outrank the colour in the theme.
    [['theme', 'colors', 'primary'], project.config.theme?.colors?.primary && color],
    [['logos', 'wordmark'], logos?.wordmark],
    [['logos', 'nameOnly'], logos?.nameOnly],
    // It was said of the old logo.
    [['logos', 'lockup']],
  ]
  // A light palette gets light cards, unless the user has said how cards look.
  const { preset = 'light', ground } = project.config.social ?? {}
  if (preset === 'light' && !ground && (social || isPicked(workshop)))
    edits.push([['social', 'preset'], social?.preset])
  const changes = planSettings(project, edits, files)
  if (!options.dryRun) saveChanges(project.root, changes)
  const paths = [...Object.keys(files), project.file ? inProject(project.root, project.file) : 'brandkit.config.mjs']
  return paths.map((path) => ({
    path: join(project.root, path),
    status: changes.some((change) => change.path === path) ? 'written' : 'unchanged',
  }))
}
