/** Making a round needs none of the parsers that editing a project does, so it is loaded apart from them. */
export const loadLogoRounds = async () => ({ ...(await import('./rounds.ts')), ...(await import('./propose.ts')) })
