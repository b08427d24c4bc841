import type { Command } from 'commander'

interface Help {
  examples: [string, string]
  /** Common flags that do nothing for this command. They are still accepted. */
  unused?: string
  /** Words for a common flag that means something else here. */
  reworded?: Record<string, string>
}

const MADE_MARK = 'letter icon emoji template'

const HELP: Record<string, Help> = {
  generate: {
    examples: ['logo.svg --url https://kite.example', 'logo.svg --targets web --flat --out public'],
    unused: 'yes',
  },
  apply: { examples: ['--dry-run', 'logo.svg --url https://kite.example --yes'], unused: 'out' },
  site: { examples: ['dist --url https://kite.example', 'public logo.svg --check'], unused: 'out targets yes' },
  undo: { examples: ['--dry-run', '--all'], unused: 'yes' },
  init: { examples: ['logo.svg', '--name Kite --color "#e8482b" --yes'], unused: 'config' },
  palette: { examples: ['--category food --mood warm --preview', '"#e8482b"'] },
  logo: {
    examples: ['--name Sprig --tagline "Herb gardens for small kitchens"', '3 but green'],
    unused: `url logo-kind ${MADE_MARK} targets base background`,
    reworded: { color: 'a colour that every concept must have', font: 'a font that every concept must have' },
  },
  og: {
    examples: ['--title "Pricing" --out public/pricing.png', '--batch pages.json --out public/og'],
    unused: 'targets',
    reworded: {
      background: 'the card’s background colour (default: the preset’s)',
      base: 'with --meta, where the card is served from',
    },
  },
  icon: { examples: ['--answers brief.yaml', 'review icon.png'] },
  audit: { examples: ['dist', 'https://kite.example --html'], unused: 'yes' },
  fetch: { examples: ['Stripe', 'stripe.com --out vendor'], unused: 'yes' },
  skill: { examples: ['', '--to .claude/skills'], unused: 'yes' },
  studio: { examples: ['', '--port 4000 --no-open'], unused: 'yes' },
  validate: { examples: ['logo.svg', 'logo.png --min-size 512 --require-transparency'], unused: 'out yes' },
}

/** In the order in which they are shown. A flag that none lists is the command's own, and comes first. */
const GROUPS = {
  'The brand:': 'name tagline url color font category moods',
  'The logo:': `logo-kind ${MADE_MARK}`,
  'Output:': 'targets out flat base background zip',
  'Running:': 'config cwd app dry-run check force yes json',
}

/** Lists only the flags that a command uses, in groups, and ends with two examples. */
export function arrangeHelp(command: Command): void {
  const { examples = [], unused = '', reworded = {} } = HELP[command.name()] ?? {}
  const nameOf = ({ long = '' }) => long.slice(2)
  const groupOf = (option: { long?: string }) =>
    Object.values(GROUPS).findIndex((names) => names.split(' ').includes(nameOf(option)))
  for (const option of command.options) {
    option
      .hideHelp(unused.split(' ').includes(nameOf(option)))
      .helpGroup(Object.keys(GROUPS)[groupOf(option)] ?? 'Options:')
    option.description = reworded[nameOf(option)] ?? option.description
  }
  const lines = examples.map((example) => `  brandkit ${command.name()} ${example}`.trimEnd())
  command
    .helpOption(false)
    .addHelpOption(command.createOption('-h, --help', 'show this help').helpGroup('Running:'))
    .configureHelp({
      groupItems: (_unsorted, visible, groupFor) =>
        new Map(
          ['Options:', ...Object.keys(GROUPS)].map((group) => [
            group,
            visible.filter((item) => groupFor(item) === group),
          ]),
        ),
    })
    .addHelpText('after', `\nExamples:\n${lines.join('\n')}`)
}
