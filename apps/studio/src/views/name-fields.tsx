import { Field } from '../parts.tsx'
import type { Studio } from '../state.ts'

export const NameFields = ({ state: { config }, set }: Pick<Studio, 'state' | 'set'>) => (
  <>
    <Field
      label="Name"
      value={config.name ?? ''}
      placeholder="Sprig"
      onInput={(name) => set('name', name || undefined)}
    />
    <Field
      label="One line about it"
      value={config.tagline ?? ''}
      placeholder="Herb gardens for small kitchens"
      onInput={(text) => set('tagline', text.trim() ? text : undefined)}
    />
  </>
)
