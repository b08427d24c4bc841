#!/usr/bin/env node
import { run } from './program.ts'

// Not awaited: the commands' chunks import this one, and would wait for it in turn.
run(process.argv.slice(2)).then((code) => {
  process.exitCode = code
})
