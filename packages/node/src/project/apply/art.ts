import type { Asset, Slot } from '@brandkit/core/internal'
import { renderAssets } from '@brandkit/raster'
import type { Project } from '../project.ts'
import type { Stage } from './stage.ts'

/** Enlarged by more than this, a bitmap is seen to blur. */
const STRETCH = 1.25

export interface ArtRules {
  /** Whether the logo is the one that the project's icons show, so that they stay as they are. */
  isShown: boolean
  /** Whether the logo was given, and is new to the project. */
  isNew: boolean
  /** The long side of a logo that is a bitmap. */
  side?: number
  /** Whether a file is there because an earlier apply wrote it. */
  isOurs(path: string): boolean
}

/** Draws the brand into a project's files, and knows which of them must stay. */
export class Art {
  readonly rules: ArtRules
  private readonly project: Project
  private readonly stage: Stage
  private readonly plan: (slot: Slot) => Promise<Asset | undefined>

  constructor(project: Project, stage: Stage, plan: Art['plan'], rules: ArtRules) {
    this.project = project
    this.stage = stage
    this.plan = plan
    this.rules = rules
  }

  /** Whether a file is there and stays: the logo itself, or an icon that someone made from it. */
  keeps(path: string): boolean {
    const isTheirs = this.rules.isShown && !this.rules.isOurs(path)
    return this.stage.isSource(path) || (isTheirs && this.project.bytes(path).length > 0)
  }

  /** A small icon of the project's own is not blown up. A logo that the user gave is used as it is, with a warning. */
  canDraw(side: number): boolean {
    return !this.rules.isShown || side <= (this.rules.side ?? Infinity) * STRETCH
  }

  /** Draws a file like the one at `slot.path`, there or at `to`. With empty `bytes`, it has its usual size. Returns whether it is planned. */
  async draw(slot: Slot, to = slot.path): Promise<boolean> {
    const { bytes = this.project.bytes(slot.path) } = slot
    const asset = await this.plan({ ...slot, bytes: bytes.length ? bytes : undefined })
    return asset !== undefined && this.stage.put(to, (await renderAssets([asset]))[0])
  }

  /** Draws each file again in its place, unless it stays. */
  async redraw(slots: Slot[], placeOf = (path: string) => path): Promise<void> {
    const planned = slots.filter(
      ({ path }, index) => !this.keeps(path) && slots.findIndex((other) => other.path === path) === index,
    )
    await Promise.all(
      planned.map(async (slot) => {
        if (!(await this.draw(slot, placeOf(slot.path))) && !this.stage.isRefused(placeOf(slot.path)))
          this.stage.ask(`${slot.path} could not be read as an icon, or written in its format, so it was left alone.`)
      }),
    )
  }
}
