// The config's JSON Schema, for editors, from the one schema.
import { writeFileSync } from 'node:fs'
import { toJsonSchema } from '@valibot/to-json-schema'
import { configSchema, isFunction, isOwnTarget } from './dist/entries/config.js'

// No JSON file holds code.
const overrideSchema = ({ valibotSchema }) =>
  [isOwnTarget, isFunction].includes(valibotSchema.check) ? { not: {} } : undefined

// JSON Schema cannot state every check, such as that a string is a colour.
const schema = toJsonSchema(configSchema, { typeMode: 'input', errorMode: 'ignore', overrideSchema })
writeFileSync('dist/schema.json', JSON.stringify({ title: 'brandkit config', ...schema }))
