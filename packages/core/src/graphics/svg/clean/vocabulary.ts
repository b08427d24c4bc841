const words = (list: string) => new Set(list.trim().split(/\s+/))

export const SHAPES = words('path rect circle ellipse line polyline polygon')

export const TEXT_ELEMENTS = words('text tspan textPath')

/** Drawn only where something points to them. */
export const DEFINITIONS = words('defs symbol clipPath mask pattern marker linearGradient radialGradient filter')

/** Everything that can add to a still picture. Other elements are dropped. */
export const ELEMENTS = new Set([
  ...SHAPES,
  ...TEXT_ELEMENTS,
  ...DEFINITIONS,
  ...words(`svg g use image switch stop style a
    feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap
    feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode
    feMorphology feOffset fePointLight feSpecularLighting feSpotLight feTile feTurbulence`),
])

export const ANIMATIONS = words('animate animateColor animateMotion animateTransform set')

export const TEXT_PROPERTIES = words(`font-family font-size font-weight font-style letter-spacing word-spacing
  text-anchor dominant-baseline alignment-baseline baseline-shift direction text-transform white-space xml:space
  writing-mode text-orientation font-variant-caps font-variant-ligatures font-variant-numeric font-feature-settings
  font-kerning text-decoration-line text-decoration-style`)

/** CSS properties that mean the same as the attribute of their name (SVG 2, "Presentation attributes"). */
export const PRESENTATION = new Set([
  ...TEXT_PROPERTIES,
  ...words(`fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-linecap stroke-linejoin
    stroke-miterlimit stroke-dasharray stroke-dashoffset paint-order color opacity display visibility overflow
    clip-path clip-rule mask mask-type filter flood-color flood-opacity lighting-color stop-color stop-opacity
    color-interpolation-filters marker-start marker-mid marker-end shape-rendering image-rendering
    transform-origin vector-effect`),
])

/** Properties that an element does not take from its parent unless it says `inherit`. */
export const NOT_INHERITED = words(`opacity display overflow clip-path mask mask-type filter flood-color flood-opacity
  lighting-color stop-color stop-opacity transform-origin vector-effect`)

/** Properties with no attribute of their own, which later steps read under these names and remove. */
export const CSS = {
  transform: 'css:transform',
  transformBox: 'css:transform-box',
  translate: 'css:translate',
  rotate: 'css:rotate',
  scale: 'css:scale',
  background: 'css:background',
} as const

/** Where an `<animateMotion>` leaves an element, as a transform. */
export const MOTION = 'smil:motion'

/** What moves an element, besides its `transform` attribute. */
export const TRANSFORMS = [
  CSS.transform,
  CSS.transformBox,
  CSS.translate,
  CSS.rotate,
  CSS.scale,
  MOTION,
  'transform-origin',
]

/** A `filter` that holds more than references. */
export const FILTER_FUNCTION = /(?<![\w-])(?!url\()[a-z-]+\(/i

/** Properties that renderers read only from a `style` attribute. */
export const STYLE_ONLY = words('mix-blend-mode isolation')

/** The geometry that CSS may set, by element (SVG 2, "Geometry properties"). */
export const GEOMETRY = new Map([
  ['rect', words('x y width height rx ry')],
  ['circle', words('cx cy r')],
  ['ellipse', words('cx cy rx ry')],
  ['image', words('x y width height')],
  ['path', words('d')],
])

export const LENGTHS = words(`x y width height rx ry cx cy r fx fy x1 y1 x2 y2 dx dy stroke-width stroke-dasharray
  stroke-dashoffset letter-spacing word-spacing startOffset textLength`)
