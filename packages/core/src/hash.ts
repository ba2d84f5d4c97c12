/** 36 to the power of 5. */
const FIVE_DIGITS = 60_466_176;

/** 32 bits that are the same for a text in every process. Each odd factor gives other bits. */
export function hashBits(text: string, factor = 0x9e3779b1): number {
  let state = factor;
  for (let index = 0; index < text.length; index++) {
    state = Math.imul(state ^ text.charCodeAt(index), factor);
    state ^= state >>> 15;
  }
  return state >>> 0;
}

function fiveDigits(bits: number): string {
  return ((bits % FIVE_DIGITS) + FIVE_DIGITS).toString(36).slice(1);
}

/** Ten base-36 digits (51 bits) that are the same for a text in every process. */
export function hash(text: string): string {
  return fiveDigits(hashBits(text)) + fiveDigits(hashBits(text, 0x85ebca6b));
}
