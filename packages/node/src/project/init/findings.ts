import type { TargetName } from '@brandkit/core/internal/config'
import { configsIn } from '../../kit/config/names.ts'
import { takeSurvey } from '../apply/survey.ts'
import { findBrandColor } from '../facts/color.ts'
import type { Facts } from '../facts/facts.ts'
import { findHeaderIcon, findLogos } from '../facts/logos.ts'
import { Project } from '../project.ts'

/** What `init` shows of a project. */
export interface Findings extends Facts {
  frameworks: string[]
  /** The files that are named like a logo. */
  logos: string[]
  icon?: string
  color?: string
  base?: string
  targets: TargetName[]
  /** The config that is there already. */
  config?: string
}

export function surveyProject(root: string, url?: string): Findings {
  const project = new Project(root)
  const { apps, names, facts, layout } = takeSurvey(project, { url })
  return {
    ...facts,
    frameworks: names,
    logos: findLogos(project, facts.name),
    icon: findHeaderIcon(project),
    color: findBrandColor(project),
    base: layout?.base === '/' ? undefined : layout?.base,
    targets: [...new Set(apps.flatMap(({ targets }) => targets))],
    config: configsIn(project.root)[0],
  }
}
