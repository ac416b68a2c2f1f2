/** A seeded stream of 32-bit integers (xorshift), so that every run and every contender sees the same inputs. */
export function randomWords(seed: number): () => number {
  let state = Math.imul(seed, 0x9e3779b9) | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    return (state ^= state << 5);
  };
}
