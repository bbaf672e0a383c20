/** Uniform numbers in [0, 1) that repeat for a seed: a 32-bit linear congruence, with its bits mixed. */
export function seeded(seed: number): () => number {
  let state = Math.imul(seed + 1, 2654435761);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (Math.imul(state ^ (state >>> 16), 2654435761) >>> 0) / 2 ** 32;
  };
}
