import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { type FontFile, lazy, remember, unpackFont } from '@brandkit/core/internal/config'

/** The part of hb-subset's C interface that is used. Pointers are numbers. */
type Subsetter = { memory: WebAssembly.Memory } & Record<
  | 'malloc'
  | 'free'
  | 'hb_blob_create'
  | 'hb_blob_destroy'
  | 'hb_blob_get_data'
  | 'hb_blob_get_length'
  | 'hb_face_create'
  | 'hb_face_destroy'
  | 'hb_face_reference_blob'
  | 'hb_subset_input_create_or_fail'
  | 'hb_subset_input_destroy'
  | 'hb_subset_input_keep_everything'
  | 'hb_subset_input_pin_all_axes_to_default'
  | 'hb_subset_input_pin_axis_location'
  | 'hb_subset_or_fail',
  (...args: number[]) => number
>

const WRITABLE = 2
const WEIGHT_AXIS = Buffer.from('wght').readUInt32BE()

// subset-font does this too, but would add a second HarfBuzz and two font converters to every install.
const loadSubsetter = lazy(async () => {
  const wasm = await readFile(createRequire(import.meta.url).resolve('harfbuzzjs/dist/harfbuzz-subset.wasm'))
  // A WebAssembly module's exports carry no types.
  return (await WebAssembly.instantiate(wasm)).instance.exports as Subsetter
})

async function pinWeight(font: Uint8Array, weight: number): Promise<Buffer> {
  const hb = await loadSubsetter()
  const pointer = hb.malloc(font.length)
  new Uint8Array(hb.memory.buffer).set(font, pointer)
  const blob = hb.hb_blob_create(pointer, font.length, WRITABLE, 0, 0)
  const [face, input] = [hb.hb_face_create(blob, 0), hb.hb_subset_input_create_or_fail()]
  hb.hb_subset_input_keep_everything(input)
  hb.hb_subset_input_pin_all_axes_to_default(input, face)
  hb.hb_subset_input_pin_axis_location(input, face, WEIGHT_AXIS, weight)
  const pinned = hb.hb_subset_or_fail(face, input)
  const result = hb.hb_face_reference_blob(pinned || face)
  const bytes = Buffer.from(
    new Uint8Array(hb.memory.buffer, hb.hb_blob_get_data(result, 0), hb.hb_blob_get_length(result)),
  )
  for (const each of [result, blob]) hb.hb_blob_destroy(each)
  for (const each of [pinned, face]) hb.hb_face_destroy(each)
  hb.hb_subset_input_destroy(input)
  hb.free(pointer)
  return bytes
}

const instances = new WeakMap<FontFile, Map<number, Promise<Buffer>>>()

/** A font at one fixed weight. satori would fake bold for a variable one. */
export function instanceFont(file: FontFile, weight: number): Promise<Buffer> {
  const known = remember(instances, file, () => new Map<number, Promise<Buffer>>())
  const isVariable = file.weight[0] !== file.weight[1]
  return remember(known, weight, async () => {
    const font = await unpackFont(file)
    return isVariable ? pinWeight(font, weight) : Buffer.from(font)
  })
}
