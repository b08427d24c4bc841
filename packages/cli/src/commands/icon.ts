import { join } from 'node:path'
import { BrandkitError } from '@brandkit/core'
import { CRITERIA, keysOf } from '@brandkit/core/internal'
import { stepIconWorkshop } from '@brandkit/node/internal'
import type { Command } from 'commander'
import { splitList } from '../flags.ts'
import { paint, plain, print, printJson, shownPath } from '../output.ts'
import { dialogueFor } from '../prompt.ts'

type Flags = Partial<
  Record<'name' | 'cwd' | 'answers' | 'provider' | 'model' | 'judge' | 'judgeModel' | 'pass' | 'fail', string>
> & { json?: boolean; yes?: boolean }

async function runIcon(action: string | undefined, image: string | undefined, flags: Flags): Promise<void> {
  if (action && (action !== 'review' || !image))
    throw new BrandkitError(
      'usage',
      action === 'review' ? 'No image was given to review.' : `"${action}" is not a step of the workshop.`,
      'Use "brandkit icon", or "brandkit icon review <image>".',
    )
  const onCost = (provider: string) => process.stderr.write(`Calling ${provider}, which costs money on your account.\n`)
  const options = { ...flags, image, pass: splitList(flags.pass), fail: splitList(flags.fail), onCost, show: shownPath }
  const step = await stepIconWorkshop(options, dialogueFor(flags))
  const { folder } = step
  if (!step.review) {
    const next = shownPath(step.next)
    if (flags.json) return printJson({ folder: shownPath(folder), next })
    if (step.isResumed && flags.answers) print('This workshop keeps its first brief. For another, pass a new --name.')
    if (step.isFinished) return print(`The workshop is finished: its icon is ${shownPath(join(folder, 'logo.png'))}.`)
    const state = step.isResumed ? 'The workshop is under way. ' : ''
    return print(`${state}Use the prompt in ${next}, then run "brandkit icon review <image>".`)
  }
  const { file, review } = step
  if (flags.json) return printJson({ folder: shownPath(folder), image: shownPath(file), ...review })
  for (const key of keysOf(CRITERIA)) {
    const { passes, evidence } = review.verdicts[key]
    print(
      `${passes ? paint.green('✓') : passes === false ? paint.red('✗') : '?'} ${CRITERIA[key].title.padEnd(18)} ${paint.dim(plain(evidence))}`,
    )
  }
  print(
    `\n${review.score} of 8 pass for ${shownPath(file)}. ${review.outcome}${review.done ? `\nNext: brandkit generate ${shownPath(join(folder, 'logo.png'))}` : ''}`,
  )
}

export function defineIcon(command: Command): void {
  command
    .argument('[review]', '"review", to critique an image')
    .argument('[image]', 'the image to review')
    .option('--name <name>', 'the app, which names the folder under icons/')
    .option('--answers <file>', 'the nine answers, as JSON or YAML')
    .option('--provider <name>', 'openai or gemini: make the image directly, which costs money')
    .option('--model <name>', 'the provider’s image model')
    .option('--judge <name>', 'openai or gemini: have a vision model judge what pixels cannot, which costs money')
    .option('--judge-model <name>', 'that vision model')
    .option('--pass <a,b>', 'your own verdicts, of concept, shapes, depth, differentiation and artefacts')
    .option('--fail <a,b>', 'those that fail')
    .option('--cwd <folder>', 'run as if in this folder')
    .option('--yes', 'ask nothing')
    .option('--json', 'print one JSON object, and ask nothing')
    .action(runIcon)
}
