export type Declarations = Record<string, string>

export function cssBlock(prelude: string, content: Declarations | string): string {
  const lines =
    typeof content === 'string'
      ? content.split('\n')
      : Object.entries(content).map(([name, value]) => `${name}: ${value};`)
  return `${prelude} {\n${lines.map((line) => `  ${line}`).join('\n')}\n}`
}
