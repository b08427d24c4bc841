// Prints the counts in a Vitest JSON report. A skipped test, or a file that failed to load, counts as failed.
import { readFileSync } from 'node:fs'

const report = JSON.parse(readFileSync(process.argv[2], 'utf8'))
const brokenFiles = report.testResults.filter((file) => file.status === 'failed' && !file.assertionResults.length)
const failed = report.numTotalTests - report.numPassedTests + brokenFiles.length
console.log(`${report.numPassedTests} passed, ${failed} failed`)
process.exitCode = failed ? 1 : 0
