// The config's JSON Schema, for editors, from the one schema.
import { writeFileSync } from 'node:fs'
import { toJsonSchema } from '@valibot/to-json-schema'
import { configSchema, isOwnTarget } from './dist/entries/config.js'

// A target of one's own is code, which no JSON file holds.
const overrideSchema = ({ valibotSchema }) => (valibotSchema.check === isOwnTarget ? { not: {} } : undefined)

// JSON Schema cannot state every check, such as that a string is a colour.
const schema = toJsonSchema(configSchema, { typeMode: 'input', errorMode: 'ignore', overrideSchema })
writeFileSync('dist/schema.json', JSON.stringify({ title: 'brandkit config', ...schema }))
