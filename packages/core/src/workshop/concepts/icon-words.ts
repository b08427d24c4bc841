import type { Category } from '../../color/palettes/brief.ts'

/** Lucide icons that hold up as marks, each with the beginnings of words that call for it. */
const ICON_WORDS = `
  rocket: deploy launch ship startup | send: fly flies kite send deliver messag | zap: fast quick speed instant energy power
  shield-check: secur safe protect guard trust privat | key-round: auth authenticat login password access | wallet: wallet pay payment money budget
  receipt-text: invoic billing expens accounting
  landmark: bank financ law legal | trending-up: grow invest trad stock yield | chart-pie: analyt metric report insight
  database: data database sql storage | cloud: cloud host serverless | terminal: cli shell terminal command | braces: code api develop sdk
  git-branch: git version branch | box: packag container bundl | layers: stack layer platform | workflow: workflow automat pipeline
  activity: monitor observ uptime pulse | sparkles: magic generat assist | brain: think learn intellig mind | bot: agent bot
  message-circle: chat talk convers | mail: mail inbox newsletter | users: team communit people collaborat social
  calendar-check: calendar schedul book plan event | list-checks: task todo project | feather: writ note blog light | book-open: read doc librar
  graduation-cap: school course teach educat | search: search find discover | compass: travel trip explor guid navigat
  map-pin: map local place | globe: world global web translat | camera: photo | clapperboard: video film | audio-lines: music audio sound podcast
  pen-tool: design draw vector | gamepad-2: game play | heart-pulse: health care medic | dumbbell: fitness workout gym
  leaf: green plant garden natur climat sustain | coffee: coffee cafe brew | chef-hat: food cook recipe kitchen bak | house: home hous rent
  shopping-bag: shop store commerce sell | paw-print: pet dog cat | moon: sleep night calm | sun: solar sun weather | waves: ocean sea wave water
  mountain: hik outdoor peak climb | flame: fire hot | bike: bike cycl | flask-conical: lab scien test experiment | timer: time focus`

const BY_CATEGORY: Record<Category, string[]> = {
  defi: ['gem', 'coins', 'arrow-left-right', 'vault'],
  infra: ['layers', 'boxes', 'network', 'waypoints'],
  consumer: ['heart', 'sun', 'sparkle', 'sprout'],
  playful: ['dices', 'ghost', 'party-popper', 'balloon'],
  ai: ['sparkles', 'orbit', 'brain-circuit', 'atom'],
  creative: ['pen-tool', 'shapes', 'aperture', 'feather'],
  tooling: ['blocks', 'command', 'component', 'drafting-compass'],
}

/** The icons that some text calls for, each with the word that does, or else those of its category. */
export function iconsFor(text: string, category: Category): { icon: string; word?: string }[] {
  const entries = ICON_WORDS.split(/[|\n]/).map((entry) => entry.trim().split(/:? /))
  const matches = (text.toLowerCase().match(/\p{L}+/gu) ?? []).flatMap((word) =>
    entries.flatMap(([icon = '', ...stems]) =>
      stems.some((stem) => word.startsWith(stem) && word.length <= stem.length * 2) ? { icon, word } : [],
    ),
  )
  return matches.length ? matches : BY_CATEGORY[category].map((icon) => ({ icon }))
}
