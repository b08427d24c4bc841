/**
 * Capitals as a few strokes of lines and arcs, 10 units tall. Strokes are parted by "|", and drawn in order:
 * each gets a tone of its own.
 */
export const STROKE_LETTERS: Record<string, string> = {
  A: 'M0 10 5 0|M5 0l5 10',
  B: 'M0 0h4.2a2.5 2.5 0 0 1 0 5H2|M2 5h3a2.5 2.5 0 0 1 0 5H0|M0 0v10',
  C: 'M8.7 1.6A5 5 0 0 0 0 5|M0 5a5 5 0 0 0 8.7 3.4',
  D: 'M0 0h3.6a5 5 0 0 1 0 10H0|M0 0v10',
  E: 'M0 0h7.5M0 10h7.5|M0 5h5.5|M0 0v10',
  F: 'M0 0h7.5|M0 5h5.5|M0 0v10',
  G: 'M8.3 1.2A5 5 0 1 0 10 5|M5.4 5H10',
  H: 'M0 5h8|M8 0v10|M0 0v10',
  I: 'M0 0h7M0 10h7|M3.5 0v10',
  J: 'M0 7a3.5 3.5 0 0 0 7-.5|M7 0v6.5',
  K: 'M2.4 5 8 0|M2.4 5 8 10|M0 0v10',
  L: 'M0 10h7.5|M0 0v10',
  M: 'M0 10V0M11 10V0|M0 0l5.5 6.5L11 0',
  N: 'M0 10V0M8.5 10V0|M0 0l8.5 10',
  O: 'M5 0a5 5 0 0 0 0 10|M5 0a5 5 0 0 1 0 10',
  P: 'M0 0h4.4a3.1 3.1 0 0 1 0 6.2H0|M0 0v10',
  Q: 'M5 0a5 5 0 0 0 0 10A5 5 0 0 0 5 0|M6 6l4 4',
  R: 'M4 6l3.6 4|M0 0h4.2a3 3 0 0 1 0 6H0|M0 0v10',
  S: 'M7 0H2.5a2.5 2.5 0 0 0 0 5h2.5|M2.5 5H5a2.5 2.5 0 0 1 0 5H.5',
  T: 'M4.5 0v10|M0 0h9',
  U: 'M8.4 0v5.8a4.2 4.2 0 0 1-4.2 4.2|M0 0v5.8A4.2 4.2 0 0 0 4.2 10',
  V: 'M10 0 5 10|M0 0l5 10',
  W: 'M3 10l3.5-7.5M10 10l3-10|M0 0l3 10M6.5 2.5 10 10',
  X: 'M9 0 0 10|M0 0l9 10',
  Y: 'M9 0 4.5 5.2V10|M0 0l4.5 5.2',
  Z: 'M0 0h8M0 10h8|M8 0 0 10',
}
