export interface Candidate {
  /** For a file in a zip, the zip's URL, "#" and the file's path. */
  url: string
  /** Only of a file in a zip. */
  bytes?: Uint8Array
  /** Left out where only the picture's shape can tell. */
  type?: 'logo' | 'icon' | 'wordmark'
  /** 1 is the brand's own site, 2 GitHub or Commons, 3 a curated set. */
  tier: 1 | 2 | 3
  /** The page or service that named it. */
  from: string
}

/** What one source knows of a brand. */
export interface Lead {
  candidates: Candidate[]
  colors?: string[]
  guidelines?: string
  /** The rules of use, in the brand's own sentences. */
  terms?: string[]
  site?: string
  /** Why something that it offers was left out. */
  skipped?: string[]
}
