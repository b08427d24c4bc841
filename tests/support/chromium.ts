import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium, firefox } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe']
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
]

const onPath = (names) =>
  (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)))
const firstPresent = (paths) => paths.find((path) => path && existsSync(path))

export const findChromium = () => firstPresent([process.env.CHROMIUM_PATH, ...onPath(NAMES), ...USUAL_PLACES])

export function launchBrowser() {
  const args = [
    '--disable-background-networking',
    '--disable-component-update',
    '--force-color-profile=srgb',
    '--disable-gpu',
    '--font-render-hinting=none',
  ]
  return chromium.launch({ executablePath: findChromium(), args })
}

export const findFirefox = () => firstPresent([process.env.FIREFOX_PATH, ...onPath(['firefox-esr', 'firefox'])])

/** The system's own Firefox, over WebDriver BiDi. playwright-core 1.66 sends it a command that the ESR does not know. */
export const launchFirefox = () => firefox.launch({ channel: 'moz-firefox', executablePath: findFirefox() })
