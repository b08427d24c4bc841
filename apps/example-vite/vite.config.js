import { createCardRenderer, loadConfig } from '@brandkit/node'
import brandkit from '@brandkit/vite'
import tailwindcss from '@tailwindcss/vite'

/** The pricing page's own card. */
const pricingCard = {
  name: 'pricing-card',
  async generateBundle() {
    const cards = await createCardRenderer((await loadConfig()).config)
    const { bytes } = await cards.render({ title: 'Pricing', description: 'Free until you take off.' })
    this.emitFile({ type: 'asset', fileName: 'pricing/card.png', source: bytes })
  },
}

export default {
  plugins: [brandkit(), tailwindcss(), pricingCard],
  build: { rollupOptions: { input: ['index.html', 'pricing/index.html'] } },
}
