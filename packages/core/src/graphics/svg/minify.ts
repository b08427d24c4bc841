/** Below this many characters svgo saves too little to be worth loading. */
const WORTH_MINIFYING = 6000

/** Shortens the SVG files that people download. Ids and styles stay: svgo's defaults would break both. */
export async function minifySvg(svg: string): Promise<string> {
  if (svg.replace(/"data:[^"]*"/g, '').length < WORTH_MINIFYING) return svg
  const { optimize } = await import('svgo/browser')
  return optimize(svg, {
    plugins: [
      'removeUselessDefs',
      {
        name: 'convertPathData',
        params: {
          floatPrecision: 4,
          applyTransforms: false,
          makeArcs: { threshold: 0, tolerance: 0 },
          // These three drop or straighten tiny segments, whose joins and caps can be large.
          straightCurves: false,
          removeUseless: false,
          collapseRepeated: false,
        },
      },
    ],
  }).data
}
