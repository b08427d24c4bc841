import type { Mood, Palette } from './brief.ts'
import type { Category } from './categories.ts'

export interface Curated extends Palette {
  categories: Category[]
  moods: Mood[]
}

function entry(name: string, vibe: string, categories: Category[], moods: Mood[], colors: string): Curated {
  const [bgBase = '', bgElevated = '', primary = '', primarySoft = '', fgBase = ''] = colors.split(' ')
  return { name, vibe, categories, moods, seeds: { bgBase, bgElevated, primary, primarySoft, fgBase } }
}

// biome-ignore format: a table reads best with one row to a line
export const CURATED: Curated[] = [
  entry('Graphite Signal', 'Near-black calm with one electric blue', ['infra', 'tooling', 'ai'], ['technical', 'minimal'], '#0b0d12 #151821 #4c8dff #a9c7ff #eef1f7'),
  entry('Paper Ink', 'Black on white, and nothing to argue with', ['tooling', 'creative', 'ai', 'business', 'beauty', 'media', 'shop'], ['minimal', 'serious'], '#ffffff #f6f6f5 #171717 #d9d9d6 #171717'),
  entry('Terminal Moss', 'A phosphor green, grown up', ['tooling', 'infra', 'defi'], ['technical', 'bold'], '#090e0b #121a15 #3ddc84 #a6efc4 #e8f3ec'),
  entry('Vault Brass', 'Old money in a dark room', ['defi', 'consumer', 'finance', 'business', 'beauty'], ['premium', 'serious'], '#100e0a #1b1812 #d4a94a #ecd9a8 #f5f0e4'),
  entry('Harbour Navy', 'A bank you would trust with the keys', ['defi', 'infra', 'finance', 'business', 'home', 'education'], ['serious', 'calm'], '#f7f9fc #ffffff #1d3f8f #cbd9f5 #111a2e'),
  entry('Coral Morning', 'Friendly from the first screen', ['consumer', 'playful', 'food', 'pets', 'shop', 'community', 'travel'], ['warm', 'playful'], '#fffaf7 #ffffff #e8503a #ffd6cc #2a1612'),
  entry('Violet Hour', 'Soft light on a late night', ['ai', 'creative', 'defi'], ['premium', 'bold'], '#0e0b17 #181426 #9b7bff #cfc0ff #f1eefb'),
  entry('Mint Ledger', 'Clean books and fresh air', ['defi', 'consumer', 'tooling', 'finance', 'health', 'business'], ['calm', 'minimal'], '#f7fcfa #ffffff #0b8a68 #c2ecdc #0f211b'),
  entry('Clay Studio', 'Fired earth on unbleached paper', ['creative', 'ai', 'consumer', 'food', 'home', 'nature', 'shop'], ['warm', 'calm'], '#faf6f0 #fffdfa #b9552f #efd3c2 #2a1f18'),
  entry('Acid Night', 'A highlighter in a blackout', ['defi', 'creative', 'playful', 'sport', 'media'], ['bold', 'playful'], '#0c0d08 #171910 #c8f031 #e4f8a0 #f4f7e8'),
  entry('Bubble Gum', 'Sweet, loud and proud of it', ['playful', 'consumer', 'shop', 'beauty', 'pets'], ['playful', 'bold'], '#fff8fb #ffffff #e0318a #ffd0e6 #2b1120'),
  entry('Glacier Lab', 'Cold, clear and exact', ['infra', 'ai', 'tooling', 'health', 'home'], ['technical', 'calm'], '#f6fafc #ffffff #0679a8 #c4e5f4 #0e1d26'),
  entry('Ember Forge', 'Heat under a steel lid', ['infra', 'tooling', 'sport', 'home', 'food'], ['bold', 'warm'], '#110d0b #1d1714 #ff7a2f #ffc29c #f8f0ea'),
  entry('Plum Velvet', 'Quiet luxury with a deep pile', ['creative', 'consumer', 'beauty', 'food', 'shop'], ['premium', 'warm'], '#fbf8fa #ffffff #7a2560 #ebd0e2 #24121e'),
  entry('Deep Current', 'Sonar light in dark water', ['infra', 'defi', 'ai'], ['technical', 'serious'], '#071015 #0e1b23 #22c3d6 #9be6ee #e6f3f6'),
  entry('Sunny Side', 'Good news, every morning', ['playful', 'consumer', 'education', 'pets', 'food', 'community'], ['playful', 'warm'], '#14110a #201b10 #ffc61f #ffe699 #fbf5e4'),
  entry('Sage Notebook', 'Room to think', ['consumer', 'creative', 'tooling', 'nature', 'health', 'beauty', 'home'], ['calm', 'minimal'], '#f8f9f5 #ffffff #52744e #d6e3cf #1a2118'),
  entry('Cobalt Poster', 'One blue, printed large', ['creative', 'tooling', 'infra', 'sport', 'education', 'finance', 'media'], ['bold', 'minimal'], '#fbfbfd #ffffff #1f3dff #d3daff #0d1130'),
  entry('Crimson Press', 'A front page with a red masthead', ['creative', 'consumer', 'media', 'food', 'business'], ['serious', 'bold'], '#fcfaf7 #ffffff #b3122b #f6d0d0 #1c1414'),
  entry('Iris Cloud', 'Clever without the noise', ['ai', 'tooling', 'consumer', 'health', 'education', 'business'], ['calm', 'minimal'], '#fafaff #ffffff #5b54d6 #dcdbfb #17162e'),
  entry('Carbon Silver', 'Machined, matte and sure', ['infra', 'ai', 'tooling', 'defi'], ['premium', 'minimal'], '#0a0a0b #161618 #e6e6ea #8e8e98 #f4f4f6'),
  entry('Lagoon Float', 'A day off, in app form', ['playful', 'consumer', 'travel', 'health', 'pets'], ['playful', 'calm'], '#f4fdfd #ffffff #00939b #bdeeee #0c2426'),
  entry('Neon Arcade', 'High scores after midnight', ['playful', 'creative', 'defi', 'media'], ['playful', 'bold'], '#0f0916 #1b1226 #ff4fc3 #ffb3e6 #faeefa'),
  entry('Forest Trust', 'Slow growth and deep roots', ['defi', 'infra', 'consumer', 'finance', 'nature', 'business'], ['serious', 'premium'], '#f8f8f3 #ffffff #17513a #cde3d4 #121f19'),
  entry('Amber Console', 'The warm glow of old instruments', ['tooling', 'infra'], ['technical', 'warm'], '#0f0e0c #1a1815 #f2a33c #f8d6a3 #f3efe8'),
  entry('Peach Fuzz', 'Gentle enough for every day', ['consumer', 'playful', 'ai', 'beauty', 'health'], ['warm', 'calm'], '#171110 #231b19 #ffa98a #ffd9ca #fbf0ec'),
  entry('Slate Bureau', 'Sober, legible and on time', ['infra', 'tooling', 'defi', 'business', 'home'], ['serious', 'minimal'], '#f8fafb #ffffff #3e5670 #d5dfe9 #141b23'),
  entry('Grape Soda', 'Fizz with a purple tongue', ['playful', 'consumer', 'ai', 'education', 'pets'], ['playful', 'bold'], '#fcf9ff #ffffff #9326e0 #ebd4fd #201030'),
  entry('Aurora Field', 'Green light over a polar sky', ['ai', 'defi'], ['calm', 'premium'], '#080f12 #101b20 #5fe0bd #b4f1df #eaf6f4'),
  entry('Rose Atelier', 'Blush on black lacquer', ['creative', 'consumer', 'beauty', 'shop'], ['premium', 'warm'], '#120d0f #1e1619 #e994a6 #f5cfd7 #f8eff1'),
  entry('Tangerine Dash', 'Quick on its feet', ['consumer', 'playful', 'tooling', 'pets', 'sport', 'travel', 'food', 'home'], ['bold', 'playful'], '#fffbf6 #ffffff #e56200 #ffdcbd #26170a'),
  entry('Midnight Indigo', 'Focus, with the lights down', ['tooling', 'ai', 'infra'], ['serious', 'technical'], '#0b0c16 #141627 #6b74f5 #b9befb #edeefa'),
  entry('Olive Archive', 'Cloth-bound and well indexed', ['creative', 'tooling', 'nature', 'food'], ['serious', 'warm'], '#f9f7ef #fffef9 #6b6a1f #e3e1b8 #1f1e12'),
  entry('Sky Post', 'Open, bright and easy to like', ['consumer', 'playful', 'infra', 'travel', 'education', 'community', 'health'], ['playful', 'calm'], '#f7fbff #ffffff #1183f0 #cde5ff #0f1d2e'),
  entry('Signal Red', 'An alert you want to get', ['infra', 'defi', 'creative', 'sport', 'media'], ['bold', 'technical'], '#0d0b0c #191516 #ff4553 #ffb0b3 #f7f0f0'),
  entry('Cocoa Cream', 'A corner table and a second cup', ['consumer', 'creative', 'food', 'home'], ['warm', 'premium'], '#faf5ee #fffcf7 #6b4028 #e8d5c1 #241811'),
  entry('Garden Leaf', 'New growth on plain linen', ['nature', 'food', 'community', 'health'], ['warm', 'calm'], '#f7f6ec #fffffb #3f7d37 #d9e8cc #1d301a'),
  entry('Lime Grove', 'A young shoot in a deep wood', ['nature', 'sport', 'finance', 'food'], ['playful', 'calm', 'bold'], '#10231a #183126 #bfe36f #e0f2b8 #f1f7e8'),
  entry('Navy Gilt', 'Gold leaf on a dark blue door', ['business', 'finance', 'travel', 'home', 'education'], ['premium', 'serious'], '#0d1828 #152338 #cfa957 #ebdab0 #f4f1e8'),
  entry('Claret Chamber', 'Oxblood leather and good paper', ['business', 'food', 'education', 'media'], ['serious', 'premium'], '#f9f6f1 #fffdfa #7d1f33 #ecd3d5 #231517'),
  entry('Tomato Counter', 'Red sauce on a paper cloth', ['food', 'shop', 'community'], ['warm', 'bold'], '#fdf7ec #fffdf8 #d63420 #fbd5c6 #2b1510'),
  entry('Petrol Harbour', 'Deep water under a pale sky', ['travel', 'health', 'business', 'home', 'finance'], ['calm', 'serious', 'premium'], '#f4f8f7 #ffffff #0f5f6b #c6e2e2 #0e2226'),
  entry('Rose Petal', 'A blush that means it', ['beauty', 'shop', 'food', 'health', 'community'], ['warm', 'playful', 'calm'], '#fff7f6 #ffffff #cf3f63 #fbd7dc #36111b'),
  entry('Ochre Loaf', 'Crust, straw and late sun', ['food', 'home', 'nature', 'shop', 'travel'], ['warm', 'calm'], '#fcf7ec #fffdf7 #b8741a #f2deb8 #2b1d0c'),
]
