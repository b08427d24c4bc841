import { Parser } from 'htmlparser2'

/** An element of HTML or XML, and where it lies in the source. */
export interface Element {
  name: string
  attrs: Record<string, string>
  /** Where each attribute, from its name to its closing quote, lies. */
  spans: Record<string, { start: number; end: number }>
  start: number
  /** Just after its opening tag. */
  openEnd: number
  /** Where its closing tag starts, if it has one. */
  closeStart?: number
  end: number
  text: string
  parent?: Element
}

/** Every element that is written in the source, in order. Comments, and the insides of scripts, hold none. */
export function readElements(source: string, xmlMode = false): Element[] {
  const elements: Element[] = []
  const open: Element[] = []
  let spans: Element['spans'] = {}
  const parser: Parser = new Parser(
    {
      onopentagname: () => {
        spans = {}
      },
      onattribute: (name) => {
        spans[name] ??= { start: parser.startIndex, end: parser.endIndex }
      },
      onopentag(name, attrs, isImplied) {
        const end = parser.endIndex + 1
        const element = {
          name,
          attrs,
          spans,
          start: parser.startIndex,
          openEnd: end,
          end,
          text: '',
          parent: open.at(-1),
        }
        open.push(element)
        if (!isImplied) elements.push(element)
      },
      ontext(text) {
        const element = open.at(-1)
        if (element) element.text += text
      },
      onclosetag(_name, isImplied) {
        const element = open.pop()
        if (element && !isImplied)
          Object.assign(element, { closeStart: source.lastIndexOf('<', parser.endIndex), end: parser.endIndex + 1 })
      },
    },
    { xmlMode, recognizeSelfClosing: true },
  )
  parser.end(source)
  return elements
}

export const isWithin = (element: Element, names: RegExp): boolean =>
  element.parent !== undefined && (names.test(element.parent.name) || isWithin(element.parent, names))
