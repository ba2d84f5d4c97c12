const FIVE_DIGITS = 36 ** 5;

function digits(lane: number): string {
  const mixed = Math.imul(lane ^ (lane >>> 16), 0x85ebca6b);
  return ((((mixed ^ (mixed >>> 13)) >>> 0) % FIVE_DIGITS) + FIVE_DIGITS).toString(36).slice(1);
}

/** Ten base-36 digits (51 bits) that are the same for a text in every process. */
export function hash(text: string): string {
  let first = 0x811c9dc5;
  let second = 0x27d4eb2f;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    first = Math.imul(first ^ code, 0x9e3779b1);
    first ^= first >>> 15;
    second = Math.imul(second ^ code, 0x85ebca6b);
    second ^= second >>> 13;
  }
  return digits(first) + digits(second);
}
