import {
  modeA98,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeRgb,
  modeXyz50,
  modeXyz65,
  useMode as register,
} from 'culori/fn'

// `culori/fn` knows only the spaces registered with it. These are all that CSS can name.
export const toRgb = register(modeRgb)
export const toLinearRgb = register(modeLrgb)
export const toOklab = register(modeOklab)
export const toOklch = register(modeOklch)
export const toHsl = register(modeHsl)
register(modeHwb)
register(modeLab)
register(modeLch)
register(modeP3)
register(modeA98)
register(modeProphoto)
register(modeRec2020)
register(modeXyz50)
register(modeXyz65)
