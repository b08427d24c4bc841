import { buffer } from 'node:stream/consumers'
import sharp from 'sharp'
import { expect, test } from 'vitest'
import { createRandom } from '../../packages/core/dist/entries/internal.js'
import { createProject, logoBytes, svgOf } from '../support/project.ts'
import { listen } from '../support/server.ts'

const KEY = 'sk-test-secret'
const ASKED = 'concept,shapes,depth,differentiation,artefacts'
const draw = (content) =>
  sharp(Buffer.from(svgOf(`<rect width="64" height="64" fill="#2457f5"/>${content}`)), { density: 1152 })
    .png()
    .toBuffer()
const plain = await draw('<path d="M32 10 52 28 32 54 12 28Z" fill="#fff"/>')
const cluttered = await draw(
  Array.from(
    { length: 220 },
    (_, n) =>
      `<circle cx="${3 + ((n * 37) % 59)}" cy="${3 + ((n * 23) % 58)}" r="${1 + (n % 3) / 2}" fill="hsl(${n * 47} 90% 55%)"/>`,
  ).join(''),
)

function newWorkshop(env) {
  const project = createProject({
    'a.yaml': 'purpose: Deploys\nconcept: A kite\ncolors: ["#2457f5", white]\n',
    'plain.png': plain,
    'busy.png': cluttered,
  })
  const run = (...args) => project.run(['icon', ...args, '--name', 'Kite', '--answers', 'a.yaml', '--json'], { env })
  return {
    project,
    run,
    icon: async (...args) => (await run(...args)).json(),
    prompt: (name) => JSON.parse(project.text(`icons/kite/${name}`).split(/```\w*/)[1]),
  }
}

test('from a brief, through one change a round and a restart, to the finish', async () => {
  const { project, icon, prompt } = newWorkshop()
  await icon()
  expect(prompt('01-initial-prompt.md')).toMatchObject({
    colors: ['#2457f5', '#ffffff'],
    format: { full_bleed: true, text: 'none', rounded_corners: false },
  })
  expect(await icon('review', 'plain.png')).toMatchObject({
    score: 3,
    done: false,
    open: ASKED.split(','),
    next: '01-initial-prompt.md',
  })
  const { verdicts } = await icon('review', 'busy.png', '--pass', ASKED)
  expect(verdicts.silhouette.passes).toBe(false)
  expect(verdicts.readable.passes).toBe(false)
  expect(verdicts.palette.passes).toBe(false)
  expect(prompt('02-prompt.md')).toEqual({
    ...prompt('01-initial-prompt.md'),
    task: expect.stringMatching(/^Edit/),
    corrections: [expect.stringContaining('one solid shape')],
  })
  for (let round = 0; round < 3; round++) await icon('review', 'busy.png', '--pass', ASKED)
  expect(project.text('icons/kite/05-restart-prompt.md')).toContain('01-image.png')
  expect(await icon('review', 'plain.png', '--pass', ASKED, '--fail', 'depth')).toMatchObject({ score: 7, done: true })
  expect(project.list('icons/kite')).toEqual(
    expect.arrayContaining([
      'brief.md',
      '05-critique.md',
      '05-sizes.png',
      'final-prompt.md',
      'tinted-prompt.md',
      'logo.png',
    ]),
  )
})

const verdicts = JSON.stringify(Object.fromEntries(ASKED.split(',').map((key) => [key, { yes: true, why: 'Fine.' }])))
const parts = (part) => ({ candidates: [{ content: { parts: [part] } }] })

async function withServer(answer) {
  const origin = await listen((request, response) => {
    buffer(request).then((sent) => {
      const [status, body] = answer(request.url, sent)
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
    })
  })
  return newWorkshop({
    OPENAI_API_KEY: KEY,
    GEMINI_API_KEY: KEY,
    OPENAI_BASE_URL: origin,
    GOOGLE_GEMINI_BASE_URL: origin,
  })
}

test.each(['openai', 'gemini'])('%s draws and judges through its SDK, and the key is never shown', async (provider) => {
  const { project, run } = await withServer((url) => {
    if (url.includes('images/')) return [200, { data: [{ b64_json: plain.toString('base64') }] }]
    if (url.includes('chat/')) return [200, { choices: [{ message: { content: verdicts } }] }]
    return [
      200,
      parts(
        !url.includes('flash-latest')
          ? { inlineData: { mimeType: 'image/png', data: plain.toString('base64') } }
          : { text: verdicts },
      ),
    ]
  })
  const result = await run('--provider', provider, '--judge', provider)
  expect(result.json().score).toBe(8)
  expect(result.stderr).toContain('costs money')
  expect(
    [result.stdout, result.stderr, ...project.list().map(project.text)].filter((text) => text.includes(KEY)),
  ).toEqual([])
})

test.each([
  ['openai', 429, { error: {} }, 'provider-limit'],
  ['openai', 400, { error: { code: 'moderation_blocked', message: `No, ${KEY}` } }, 'provider-refused'],
  ['openai', 200, { data: [] }, 'provider-empty'],
  ['gemini', 403, { error: { message: KEY } }, 'provider-key'],
  ['gemini', 200, { promptFeedback: { blockReason: 'SAFETY' } }, 'provider-refused'],
  ['gemini', 200, parts({ text: 'No picture' }), 'provider-empty'],
])('%s answering %i %j is explained', async (provider, status, body, code) => {
  const result = await (await withServer(() => [status, body])).run('--provider', provider)
  expect(result.json().error.code).toEqual(code)
  expect(result.stdout).not.toContain(KEY)
})

test.each([
  ['openai', 403, { message: 'Your organization must be verified to use the model.' }, 'provider-failed', /Verify it/],
  ['openai', 404, { code: 'model_not_found', message: 'The model `a` does not exist.' }, 'provider-failed', /--model/],
  [
    'openai',
    429,
    { code: 'insufficient_quota', message: 'You exceeded your current quota.' },
    'provider-limit',
    /billing/,
  ],
  [
    'gemini',
    400,
    { message: 'API key not valid.', details: [{ reason: 'API_KEY_INVALID' }] },
    'provider-key',
    /GEMINI_API_KEY/,
  ],
  ['gemini', 429, { message: 'Quota exceeded for metric: requests, limit: 0, model: a' }, 'provider-limit', /billing/],
  ['gemini', 429, { message: 'Quota exceeded for metric: requests, limit: 10' }, 'provider-limit', /Wait/],
])('%s answering %i %j is passed on, with its own fix', async (provider, status, error, code, hint) => {
  const result = await (await withServer(() => [status, { error }])).run('--provider', provider)
  expect(result.json().error).toEqual({
    code,
    message: expect.stringContaining(error.message),
    hint: expect.stringMatching(hint),
  })
  expect(result.json().error.message).not.toContain('{')
})

test.each(['openai', 'gemini'])(
  'with %s, a later round edits the best image, with the logo attached and the judge’s reason',
  async (provider) => {
    const why = 'The tail is a second object.'
    const failing = JSON.stringify({
      ...JSON.parse(verdicts),
      concept: { yes: false, why },
      depth: { yes: false, why: 'Flat.' },
    })
    const drawn = []
    const { project, icon } = await withServer((url, sent) => {
      if (/chat\/|flash-latest/.test(url))
        return [
          200,
          url.includes('chat/') ? { choices: [{ message: { content: failing } }] } : parts({ text: failing }),
        ]
      drawn.push({ url, sent })
      const data = (drawn.length === 1 ? plain : cluttered).toString('base64')
      return [
        200,
        provider === 'openai' ? { data: [{ b64_json: data }] } : parts({ inlineData: { mimeType: 'image/png', data } }),
      ]
    })
    project.write('old.svg', logoBytes('plain.svg'))
    project.write('a.yaml', `${project.text('a.yaml')}logo: old.svg\n`)
    for (let round = 0; round < 3; round++) await icon('--provider', provider, '--judge', provider)
    const holds = ({ sent }, name) =>
      sent.includes(
        provider === 'openai'
          ? project.read(`icons/kite/${name}`)
          : project.read(`icons/kite/${name}`).toString('base64'),
      )
    expect(
      drawn.map((call) => ['reference.png', '01-image.png', '02-image.png'].map((name) => holds(call, name))),
    ).toEqual([
      [true, false, false],
      [true, true, false],
      [true, true, false],
    ])
    expect(drawn[2].url).toContain(provider === 'openai' ? 'images/edits' : 'generateContent')
    expect(drawn[2].sent.toString()).toContain(why)
    expect(project.text('icons/kite/04-prompt.md')).toContain('Attach `01-image.png` and then `reference.png`')
  },
)

test.each([
  [16, 3],
  [48, 1],
  [48, 3],
  [128, 1],
  [1024, 3],
])('noise of %i px in %i channels is not readable at 48 px', async (side, channels) => {
  const random = createRandom(side, channels)
  const data = Buffer.from(Array.from({ length: side * side * channels }, () => random.between(0, 256)))
  const { project, icon } = newWorkshop()
  project.write(
    'noise.png',
    await sharp(data, { raw: { width: side, height: side, channels } })
      .resize(1024, 1024, { kernel: 'nearest' })
      .png()
      .toBuffer(),
  )
  await icon()
  expect((await icon('review', 'noise.png')).verdicts.readable.passes).toBe(false)
})
