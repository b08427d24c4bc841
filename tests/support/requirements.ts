import { spawnSync } from 'node:child_process'
import { findChromium, findFirefox } from './chromium.ts'

/** The outside readers that tests use, by command, with their Debian packages. */
const READERS = { icotool: 'icoutils', xmllint: 'libxml2-utils', icns2png: 'icnsutils', aapt2: 'aapt' }

const BROWSERS = { chromium: findChromium, 'firefox-esr': findFirefox }

const isInstalled = (command) => !spawnSync(command, ['--version'], { stdio: 'ignore' }).error

/** Whether to leave out a test that needs `command`. Never in CI. */
export const lacks = (command) => !process.env.CI && !(BROWSERS[command] ?? isInstalled)(command)

/** Says once, before any test, what is missing and how to get it. */
export default function checkRequirements() {
  const missing = Object.keys(READERS).filter((command) => !isInstalled(command))
  const packages = [
    ...Object.keys(BROWSERS).filter((name) => !BROWSERS[name]()),
    ...missing.map((command) => READERS[command]),
  ]
  if (!packages.length) return
  const advice = `On Debian or Ubuntu: sudo apt-get install ${packages.join(' ')}
Elsewhere, install Chrome and Firefox, and set CHROMIUM_PATH and FIREFOX_PATH if they are not on PATH.`
  if (process.env.CI) throw new Error(`CI runs every test, and some need programs that are missing.\n${advice}`)
  const say = () => console.warn(`\nTests that need ${packages.join(', ')} are skipped. To run them:\n${advice}\n`)
  say()
  return say
}

/** Some cases, and with THOROUGH=1 the slow variations on them that would take CI past its time. */
export const thorough = (usual, slow) => (process.env.THOROUGH ? [...usual, ...slow] : usual)
