import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { lazy } from '@brandkit/core/internal'
import { overLimit } from '@brandkit/core/internal/config'
import { PDFiumModule } from '@hyzyla/pdfium'

// The package's own classes can draw only a whole page, so PDFium's C functions are called here. Their numbers are pointers.

/** The functions for form objects are exported too, but the package's typings leave them out. */
export type Pdfium = Awaited<ReturnType<typeof PDFiumModule>> & {
  _FPDFFormObj_CountObjects(form: number): number
  _FPDFFormObj_GetObject(form: number, index: number): number
}

const compiled = lazy(async () =>
  WebAssembly.compile(await readFile(createRequire(import.meta.url).resolve('@hyzyla/pdfium/pdfium.wasm'))),
)

/**
 * A PDFium of its own for one file, so nothing needs freeing, and a file that breaks it harms no other.
 * A small file can unpack without end, so it is stopped when it asks for more than `allowedBytes()` of memory.
 */
export async function startPdfium(allowedBytes: () => number): Promise<Pdfium> {
  const module = await compiled()
  const options = {
    print() {},
    printErr() {},
    instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) {
      const resize = imports.env?.emscripten_resize_heap
      const resizeWithinLimit = (bytes: number) => {
        if (bytes >>> 0 > allowedBytes())
          throw overLimit(`its first page unpacks to more than ${allowedBytes() / 1e6} MB.`)
        return typeof resize === 'function' && resize(bytes)
      }
      const env = { ...imports.env, emscripten_resize_heap: resizeWithinLimit }
      const instance = new WebAssembly.Instance(module, { ...imports, env })
      receive(instance)
      return instance.exports
    },
  }
  const pdfium = (await PDFiumModule(options)) as Pdfium
  // The package passes its settings as an object, which reaches C as a null pointer: the defaults.
  pdfium._FPDF_InitLibraryWithConfig({})
  return pdfium
}
