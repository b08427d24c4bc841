import { BrandkitError, reasonOf } from '@brandkit/core/internal/config'
import { errorCode } from '../../io/files.ts'

interface Provider {
  sdk: string
  /** The environment variable that holds its key. */
  key: string
  /** With `images`, it edits the first of them. */
  draw(prompt: string, images: Uint8Array[], model?: string): Promise<string | undefined>
  look(question: string, png: string, model?: string): Promise<string | undefined>
}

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
    async draw(prompt, images, model = 'gpt-image-2') {
      const [client, request] = [await openai(), { model, prompt, size: '1024x1024' as const }]
      const image = images.map(
        (bytes, index) => new File([Buffer.from(bytes)], `${index + 1}.png`, { type: 'image/png' }),
      )
      const { data } = await (image.length
        ? client.images.edit({ ...request, image })
        : client.images.generate(request))
      return data?.[0]?.b64_json
    },
    async look(question, png, model = 'gpt-5-mini') {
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
    async draw(prompt, images, model = 'gemini-3.1-flash-image') {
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
    async look(question, png, model = 'gemini-flash-latest') {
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
export function readyProvider(name: string): { provider: Provider; key: string } {
  const provider = name === 'openai' || name === 'gemini' ? PROVIDERS[name] : undefined
  if (!provider) throw new BrandkitError('usage', `"${name}" is not a provider.`, 'Use openai or gemini.')
  const key = process.env[provider.key]
  if (!key)
    throw new BrandkitError(
      'provider-key',
      `${provider.key} is not set.`,
      'Set it in the environment. It is never written or printed.',
    )
  return { provider, key }
}

/** Calls a provider, and turns each way that it fails into a clear message that never holds the key. */
export async function callProvider(
  name: string,
  call: (provider: Provider) => Promise<string | undefined>,
): Promise<string> {
  const { provider, key } = readyProvider(name)
  const answer = await call(provider).catch((error: unknown) => {
    if (error instanceof BrandkitError) throw error
    if (errorCode(error) === 'ERR_MODULE_NOT_FOUND')
      throw new BrandkitError(
        'not-found',
        `The package ${provider.sdk} is not installed.`,
        `npm install -D ${provider.sdk}`,
      )
    const status = error instanceof Error && 'status' in error ? error.status : undefined
    // A server's own words may quote part of the key, so they are left out here.
    if (status === 401 || status === 403)
      throw new BrandkitError('provider-key', `${name} did not accept the key.`, `Check ${provider.key}.`)
    if (status === 429)
      throw new BrandkitError(
        'provider-limit',
        `${name} says that the rate limit or quota is used up.`,
        'Wait a minute, or check your plan.',
      )
    const reason = reasonOf(error).replaceAll(key, '[key]')
    throw /moderation|content_policy/.test(String(errorCode(error)))
      ? refused(reason)
      : new BrandkitError('provider-failed', `${name} failed: ${reason}`, 'Try again, or paste the prompt in by hand.')
  })
  if (answer) return answer
  throw new BrandkitError(
    'provider-empty',
    `${name} gave an empty answer.`,
    'Try again, or reword the brief’s concept.',
  )
}
