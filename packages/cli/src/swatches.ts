import type { ContrastResult, Palette, Scale, Theme } from '@brandkit/core'
import { formatRatio, toBytes, toHex } from '@brandkit/core/internal'
import { hasColor, paint, print } from './output.ts'

/** Text in true colour, or nothing where colour is off. */
function sample(text: string, back: string, front = back): string {
  return hasColor(process.stdout)
    ? `\x1b[48;2;${toBytes(back).join(';')};38;2;${toBytes(front).join(';')}m${text}\x1b[0m `
    : ''
}

export function printPalettes(palettes: readonly Palette[]): void {
  for (const [index, { name, vibe, seeds }] of palettes.entries()) {
    print(`${index + 1}  ${paint.bold(name)}  ${paint.dim(vibe)}`)
    print(
      `   ${Object.values(seeds)
        .map((color) => `${sample('    ', color)}${color}`)
        .join('  ')}\n`,
    )
  }
}

export function printScale(scale: Scale, brand: string): void {
  for (const [step, color] of Object.entries(scale)) {
    const note = toHex(color) === toHex(brand) ? '  your colour' : ''
    print(`${step.padStart(5)}  ${sample('      ', color)}${toHex(color)}  ${paint.dim(color)}${note}`)
  }
}

export function printContrast(results: readonly ContrastResult[], theme: Theme): void {
  const cell = ({ mode, token, on, ratio, passes }: ContrastResult) =>
    `${sample(' Aa ', theme[mode][on], theme[mode][token])}${formatRatio(ratio).padStart(8)} ${passes ? paint.green('✓') : paint.red('✗')}`
  const width = hasColor(process.stdout) ? 17 : 12
  print(paint.bold(`${'Pair'.padEnd(48)}Needs${'Light'.padStart(width - 2)}${'Dark'.padStart(width)}`))
  for (const { token, on, minimum } of results.filter(({ mode }) => mode === 'light')) {
    const both = results.filter((result) => result.token === token && result.on === on)
    print(`${`${token} on ${on}`.padEnd(48)}${String(minimum).padStart(5)}  ${both.map(cell).join('  ')}`)
  }
}

export function printGradient(name: string, stops: readonly string[]): void {
  print(`  ${name.padEnd(8)}${stops.map((stop) => `${sample('    ', stop)}${toHex(stop)}`).join(' ')}`)
}
