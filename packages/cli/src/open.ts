import { spawn } from 'node:child_process'

const OPENERS: Record<string, string[]> = { darwin: ['open'], win32: ['rundll32', 'url.dll,FileProtocolHandler'] }

/** Opens a URL in the user's browser, if there is one. `BROWSER` names another, or `none`. */
export function openInBrowser(url: string): void {
  const { BROWSER, CI, SSH_CONNECTION } = process.env
  if (BROWSER === 'none' || (!BROWSER && (CI || SSH_CONNECTION))) return
  const [command = '', ...args] = BROWSER ? [BROWSER] : (OPENERS[process.platform] ?? ['xdg-open'])
  // The URL is printed too, so a failure needs no message.
  spawn(command, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref()
}
