import { BrandkitError, oneLine } from '@brandkit/core/internal/config'
import { errorCode } from '../../io/files.ts'
import { jsonOf, textAt } from '../../io/values.ts'

interface Provider {
  sdk: string
  /** The environment variable that holds its key. */
  key: string
  /** With `images`, it edits the first of them. */
  draw(prompt: string, images: Uint8Array[], model: string): Promise<string | undefined>
  look(question: string, png: string, model: string): Promise<string | undefined>
}

/** The default models, as the types of openai 7.79 and @google/genai 3.6 list them. Services retire theirs within a year or so. */
const MODELS = {
  openai: { draw: 'gpt-image-2.6-flare', look: 'gpt-6-luna' },
  gemini: { draw: 'gemini-nano-banana-2.1', look: 'gemini-flash-latest' },
}
const MODEL_FLAGS = { draw: '--model', look: '--judge-model' }

const refused = (why: string) =>
  new BrandkitError(
    'provider-refused',
    `The model refused: ${why}`,
    'Reword the brief’s concept, and leave out other companies’ names.',
  )

/** No retries: each try may cost money. */
const openai = async () => new (await import('openai')).default({ maxRetries: 0 })
const gemini = async () => new (await import('@google/genai')).GoogleGenAI({ apiKey: process.env.GEMINI_API_KEY })

const inlinePng = (data: string) => ({ inlineData: { mimeType: 'image/png', data } })

/** Images go in as PNG, and come back in base64. */
const PROVIDERS = {
  openai: {
    sdk: 'openai',
    key: 'OPENAI_API_KEY',
    async draw(prompt, images, model) {
      const [client, request] = [await openai(), { model, prompt, size: '1024x1024' as const }]
      const image = images.map(
        (bytes, index) => new File([Buffer.from(bytes)], `${index + 1}.png`, { type: 'image/png' }),
      )
      const { data } = await (image.length
        ? client.images.edit({ ...request, image })
        : client.images.generate(request))
      return data?.[0]?.b64_json
    },
    async look(question, png, model) {
      const content = [
        { type: 'text' as const, text: question },
        { type: 'image_url' as const, image_url: { url: `data:image/png;base64,${png}` } },
      ]
      const { choices } = await (await openai()).chat.completions.create({
        model,
        messages: [{ role: 'user', content }],
        response_format: { type: 'json_object' },
      })
      if (choices[0]?.message.refusal) throw refused(choices[0].message.refusal)
      return choices[0]?.message.content ?? undefined
    },
  },
  gemini: {
    sdk: '@google/genai',
    key: 'GEMINI_API_KEY',
    async draw(prompt, images, model) {
      const config = { responseModalities: ['IMAGE'], imageConfig: { aspectRatio: '1:1' } }
      const { candidates: [answer] = [], promptFeedback } = await (await gemini()).models.generateContent({
        model,
        contents: [{ text: prompt }, ...images.map((bytes) => inlinePng(Buffer.from(bytes).toString('base64')))],
        config,
      })
      const reason = promptFeedback?.blockReason ?? answer?.finishReason ?? ''
      if (promptFeedback?.blockReason || /SAFETY|PROHIBITED|BLOCKLIST|RECITATION/.test(reason)) throw refused(reason)
      return answer?.content?.parts?.find((part) => part.inlineData)?.inlineData?.data
    },
    async look(question, png, model) {
      const contents = [{ text: question }, inlinePng(png)]
      return (
        await (
          await gemini()
        ).models.generateContent({ model, contents, config: { responseMimeType: 'application/json' } })
      ).text
    },
  },
} satisfies Record<string, Provider>

/** A provider that can be called, with its key. */
export function readyProvider(name: string) {
  if (name !== 'openai' && name !== 'gemini')
    throw new BrandkitError('usage', `"${name}" is not a provider.`, 'Use openai or gemini.')
  const provider: Provider = PROVIDERS[name]
  const key = process.env[provider.key]
  if (!key)
    throw new BrandkitError(
      'provider-key',
      `${provider.key} is not set.`,
      'Set it in the environment. It is never written or printed.',
    )
  return { provider, key, models: MODELS[name] }
}

/** The service's own words. Gemini's SDK gives the whole JSON reply as its message, and OpenAI quotes the ends of a bad key. */
function reasonGiven(reply: string, key: string): string {
  const words = textAt(jsonOf(reply.slice(Math.max(0, reply.indexOf('{')))), 'error', 'message') ?? reply
  return oneLine(words.replaceAll(key, '[key]').replace(/[\w-]*\*{3,}[\w-]*/g, '[key]')).slice(0, 600)
}

function explainFailure(error: unknown, name: string, modelFlag: string): BrandkitError {
  const { provider, key } = readyProvider(name)
  const code = String(errorCode(error))
  if (code === 'ERR_MODULE_NOT_FOUND')
    return new BrandkitError(
      'not-found',
      `The package ${provider.sdk} is not installed.`,
      `npm install -D ${provider.sdk}`,
    )
  const status = error instanceof Error && 'status' in error ? error.status : undefined
  const reply = error instanceof Error ? error.message : String(error)
  const reason = reasonGiven(reply, key)
  const says = (words: RegExp) => words.test(`${code} ${reply}`)
  const failure = (kind: string, what: string, hint: string) =>
    new BrandkitError(kind, `${name} ${what}: ${reason}`, hint)
  const another = `another model with ${modelFlag}`
  if (/moderation|content_policy/.test(code)) return refused(reason)
  if (says(/must be verified|verify organi[sz]ation/i))
    return failure(
      'provider-failed',
      'wants your organisation verified',
      `Verify it in your account’s settings, or name ${another}.`,
    )
  if (status === 404 || says(/model_not_found|model\b.*\b(does not exist|deprecated|no longer)/i))
    return failure('provider-failed', 'does not offer that model', `Name ${another}.`)
  if (status === 401 || says(/API_KEY_INVALID/))
    return failure('provider-key', 'did not accept the key', `Check ${provider.key}.`)
  if (status === 403) return failure('provider-key', 'denied access', `Check what ${provider.key} is allowed to use.`)
  if (says(/insufficient_quota|billing_(hard_limit|not_active)/) || (status === 429 && says(/\blimit:? 0(?![\d.]\d)/i)))
    return failure(
      'provider-limit',
      'needs billing for this model',
      'Set up billing or add credit. Waiting will not help.',
    )
  if (status === 429)
    return failure('provider-limit', 'says that the rate limit is used up', 'Wait a minute, and run it again.')
  return failure('provider-failed', 'failed', 'Try again, or paste the prompt in by hand.')
}

/** Calls a provider, and turns each way that it fails into a clear message that never holds the key. */
export async function callProvider(
  name: string,
  job: keyof typeof MODEL_FLAGS,
  model: string | undefined,
  call: (provider: Provider, model: string) => Promise<string | undefined>,
): Promise<string> {
  const { provider, models } = readyProvider(name)
  const answer = await call(provider, model ?? models[job]).catch((error: unknown) => {
    throw error instanceof BrandkitError ? error : explainFailure(error, name, MODEL_FLAGS[job])
  })
  if (answer) return answer
  throw new BrandkitError(
    'provider-empty',
    `${name} gave an empty answer.`,
    'Try again, or reword the brief’s concept.',
  )
}
