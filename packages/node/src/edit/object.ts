import { isDeepStrictEqual } from 'node:util'
import type * as t from '@babel/types'
import { isRecord } from '@brandkit/core/internal/config'
import { exportedObject, keyOf, literalOf, type Node, parseJsonObject, propertyOf, spanOf } from './script.ts'
import { applySplices, eolOf, indentAt, indentUnit, removal, type Splice, startsLine, UnsafeEdit } from './splice.ts'

/** A call to write in place of a value. */
export class Call {
  readonly callee: string
  readonly argument: string

  constructor(callee: string, argument: string) {
    this.callee = callee
    this.argument = argument
  }
}

/** Edits one object literal, in JSON or in script, leaving every other byte as it is. */
export class ObjectEditor {
  source: string
  private readonly findRoot: (source: string) => t.ObjectExpression
  private readonly isJson: boolean
  /** What follows the last item of a list that has a line for each, in this file. */
  private readonly lastComma: string

  constructor(source: string, findRoot: 'json' | ((source: string) => t.ObjectExpression) = exportedObject) {
    this.source = source
    this.isJson = findRoot === 'json'
    this.lastComma = !/,\s*\n\s*[}\]]/.test(source) && /\n\s+[\w'"]+: [^\n]*[^,{[(\s]\s*\n\s*\}/.test(source) ? '' : ','
    this.findRoot = findRoot === 'json' ? parseJsonObject : findRoot
  }

  /** On one line, unless it holds a long list, or is JSON that has lines of its own. */
  private print(value: unknown, indent: string): string {
    if (value instanceof Call) return `${value.callee}(${this.print(value.argument, indent)})`
    if (this.isJson) {
      return JSON.stringify(value, null, this.source.trim().includes('\n') ? indentUnit(this.source) : '').replaceAll(
        '\n',
        eolOf(this.source) + indent,
      )
    }
    if (Array.isArray(value)) {
      const items = value.map((item) => this.print(item, indent))
      const line = eolOf(this.source) + indent
      return value.length > 2 || (value.length === 2 && value.every(isRecord))
        ? `[${items.map((item) => line + indentUnit(this.source) + item).join(',')}${this.lastComma}${line}]`
        : `[${items.join(', ')}]`
    }
    if (isRecord(value)) {
      const inner = indent + indentUnit(this.source)
      const entries = Object.entries(value).map(([key, item]) => this.entry(key, item, inner))
      const eol = eolOf(this.source)
      return entries.some((entry) => entry.includes('\n'))
        ? `{${entries.map((entry) => eol + inner + entry).join(',')}${this.lastComma}${eol}${indent}}`
        : `{ ${entries.join(', ')} }`
    }
    const json = JSON.stringify(value)
    const prefersSingle = this.source.split("'").length > this.source.split('"').length
    return prefersSingle && typeof value === 'string'
      ? `'${json.slice(1, -1).replace(/\\.|'/g, (found) => (found === "'" ? "\\'" : found === '\\"' ? '"' : found))}'`
      : json
  }

  private entry(key: string, value: unknown, indent: string): string {
    return `${!this.isJson && /^[a-z_$][\w$]*$/i.test(key) ? key : this.print(key, '')}: ${this.print(value, indent)}`
  }

  /** Follows keys as far as they lead. */
  private reach(keys: string[]): { object: t.ObjectExpression; property?: t.ObjectProperty; missing: string[] } {
    let object = this.findRoot(this.source)
    for (const [depth, key] of keys.entries()) {
      const property = propertyOf(object, key)
      if (!property && object.properties.some(({ type }) => type === 'SpreadElement'))
        throw new UnsafeEdit(`"${key}" may come from a spread`)
      if (!property || depth === keys.length - 1)
        return { object, property, missing: property ? [] : keys.slice(depth) }
      const inner =
        property.value.type === 'TSSatisfiesExpression' || property.value.type === 'TSAsExpression'
          ? property.value.expression
          : property.value
      if (inner.type !== 'ObjectExpression') throw new UnsafeEdit(`"${key}" is not a plain object`)
      object = inner
    }
    return { object, missing: [] }
  }

  /** Adds an item at the end of an object or a list. */
  private append(container: Node, items: (Node | null)[], print: (indent: string) => string): void {
    const { source } = this
    const { start, end } = spanOf(container)
    const last = items.at(-1)
    const eol = eolOf(source)
    const isSpread = last ? startsLine(source, spanOf(last).start) : source.trim().includes('\n') || !this.isJson
    const indent = last ? indentAt(source, spanOf(last).start) : indentAt(source, start) + indentUnit(source)
    const afterLast = last ? spanOf(last).end : start + 1
    const hasComma = /^\s*,/.test(source.slice(afterLast, end))
    // After any comment that follows the last item.
    const at = source.slice(0, end - 1).trimEnd().length
    const closing = isSpread && !source.slice(at, end).includes('\n') ? eol + indentAt(source, start) : ''
    const comma: Splice[] = last && !hasComma ? [{ start: afterLast, end: afterLast, text: ',' }] : []
    const text =
      (isSpread ? eol + indent : last && (!this.isJson || source.trim().includes('\n')) ? ' ' : '') +
      print(indent) +
      (hasComma ? ',' : '') +
      closing
    this.source = applySplices(source, [...comma, { start: at, end: at, text }])
  }

  /** Gives each item of a list that is on one line a line of its own. */
  private spread(list: t.ArrayExpression): void {
    const { source } = this
    const { start, end } = spanOf(list)
    if (!list.elements.length || source.slice(start, end).includes('\n') || /\/[*/]\s/.test(source.slice(start, end)))
      return
    const line = eolOf(source) + indentAt(source, start)
    const items = list.elements.flatMap((item) =>
      item ? `${line}${indentUnit(source)}${source.slice(spanOf(item).start, spanOf(item).end)},` : [],
    )
    this.source = applySplices(source, [{ start, end, text: `[${items.join('')}${line}]` }])
  }

  private cut(node: Node): void {
    const { start, end } = spanOf(node)
    const after = this.source.slice(end).match(/^\s*,/)?.[0].length ?? 0
    const before = after ? 0 : (this.source.slice(0, start).match(/,\s*$/)?.[0].length ?? 0)
    this.source = applySplices(this.source, [
      before ? { start: start - before, end, text: '' } : removal(this.source, start, end + after),
    ])
  }

  /** Adds an empty object under a key, before the first key that is not one of `leading`, if the file has such a key. */
  open(key: string, leading: RegExp): this {
    const { source } = this
    const next = this.findRoot(source).properties.find(
      (each) => each.type === 'ObjectProperty' && !leading.test(keyOf(each) ?? ''),
    )
    if (!next || this.has(key)) return this
    const start = next.leadingComments?.[0]?.start ?? spanOf(next).start
    const [eol, indent] = [eolOf(source), indentAt(source, start)]
    const gap = /\n\s*\n[ \t]*$/.test(source.slice(0, start)) ? eol : ''
    if (startsLine(source, start))
      this.source = applySplices(source, [{ start, end: start, text: `${key}: {},${eol}${gap}${indent}` }])
    return this
  }

  has(...keys: string[]): boolean {
    return Boolean(this.reach(keys).property)
  }

  get(...keys: string[]): unknown {
    return literalOf(this.reach(keys).property?.value)
  }

  set(keys: string[], value: unknown): this {
    const {
      object,
      property,
      missing: [first = '', ...inner],
    } = this.reach(keys)
    if (!property) {
      const nested = inner.reduceRight((held, key) => ({ [key]: held }), value)
      this.append(object, object.properties, (indent) => this.entry(first, nested, indent))
    } else if (!isDeepStrictEqual(literalOf(property.value), value)) {
      const text = this.print(value, indentAt(this.source, spanOf(property).start))
      this.source = applySplices(this.source, [
        { ...spanOf(property.value), text: property.shorthand ? `${keys.at(-1)}: ${text}` : text },
      ])
    }
    return this
  }

  remove(...keys: string[]): this {
    const { property } = this.reach(keys)
    if (property) this.cut(property)
    return this
  }

  /** In the list at `keys`: takes out the items that `plan` calls gone, by index, and adds those that it gives. */
  editList(keys: string[], plan: (items: unknown[]) => { gone: number[]; added: unknown[] }): this {
    const listOf = () => {
      const list = this.reach(keys).property?.value
      if (list?.type !== 'ArrayExpression') throw new UnsafeEdit(`"${keys.join('.')}" is not a plain list`)
      return list
    }
    const items = this.has(...keys) ? listOf().elements.map(literalOf) : undefined
    const { gone, added } = plan(items ?? [])
    if (!items) return added.length ? this.set(keys, added) : this
    const isAmong = (item: unknown, others: unknown[]) => others.some((other) => isDeepStrictEqual(item, other))
    for (const index of gone.filter((at) => !isAmong(items[at], added)).sort((a, b) => b - a)) {
      const node = listOf().elements[index]
      if (node) this.cut(node)
    }
    if (!this.isJson && added.length > 1) this.spread(listOf())
    for (const item of added.filter((each) => !isAmong(each, items)))
      this.append(listOf(), listOf().elements, (indent) => this.print(item, indent))
    return this
  }
}
