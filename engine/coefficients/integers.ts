/** Leading bits that Lehmer's method works on. Sums and products of its cofactors then stay exact in a double. */
const WINDOW = 50;
const SMALL = 1n << BigInt(WINDOW);

export function abs(a: bigint): bigint {
  return a < 0n ? -a : a;
}

/** The number of binary digits of |a|, rounded up to a multiple of 4. */
export function roughBitLength(a: bigint): number {
  return 4 * abs(a).toString(16).length;
}

/** Lehmer's algorithm (Knuth, 4.5.2 L): about 14 of Euclid's divisions for each pass over the long numbers. */
export function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [abs(first), abs(second)];
  if (a < b) [a, b] = [b, a];
  if (b >= SMALL) [a, b] = [b, a % b];
  let bits = b >= SMALL ? roughBitLength(a) : 0;
  while (b >= SMALL) {
    bits = bitLengthAtMost(a, bits);
    const matrix = euclideanSteps(a, b, bits);
    if (matrix) [a, b] = [matrix[0] * a + matrix[1] * b, matrix[2] * a + matrix[3] * b];
    else [a, b] = [b, a % b];
  }
  if (b === 0n) return a;
  let [x, y] = [Number(b), Number(a % b)];
  while (y !== 0) [x, y] = [y, x % y];
  return BigInt(x);
}

/** The exact bit length of a positive number, found from an upper bound without reading the whole number. */
function bitLengthAtMost(a: bigint, bound: number): number {
  for (let shift = bound - 32; ; shift -= 32) {
    const top = Number(a >> BigInt(shift));
    if (top !== 0) return shift + 32 - Math.clz32(top);
  }
}

/** The product, row by row, of those steps of Euclid's algorithm on a ≥ b that the leading bits decide. */
function euclideanSteps(a: bigint, b: bigint, bits: number): readonly [bigint, bigint, bigint, bigint] | undefined {
  const shift = BigInt(bits - WINDOW);
  let [x, y] = [Number(a >> shift), Number(b >> shift)];
  let [p, q, r, s] = [1, 0, 0, 1];
  while (y + r !== 0 && y + s !== 0) {
    const quotient = Math.floor((x + p) / (y + r));
    if (quotient !== Math.floor((x + q) / (y + s))) break;
    [p, r] = [r, p - quotient * r];
    [q, s] = [s, q - quotient * s];
    [x, y] = [y, x - quotient * y];
  }
  return q === 0 ? undefined : [BigInt(p), BigInt(q), BigInt(r), BigInt(s)];
}

export function lcm(a: bigint, b: bigint): bigint {
  return (a / gcd(a, b)) * b;
}

/**
 * Runs Euclid's algorithm on a > b until the remainder is at most `bound`.
 * Returns that remainder r and the cofactor t with r ≡ t·b modulo a.
 */
export function euclidUntil(first: bigint, second: bigint, bound: bigint): { remainder: bigint; cofactor: bigint } {
  let [a, b, s, t] = [first, second, 0n, 1n];
  // One round of Lehmer's steps shortens the numbers by less than the window.
  const farAbove = (bound + 1n) << BigInt(WINDOW);
  for (let bits = roughBitLength(a); b > bound;) {
    const matrix = b > farAbove ? euclideanSteps(a, b, (bits = bitLengthAtMost(a, bits))) : undefined;
    const [p, q, r, u] = matrix ?? [0n, 1n, 1n, -(a / b)];
    [a, b, s, t] = [p * a + q * b, r * a + u * b, p * s + q * t, r * s + u * t];
  }
  return { remainder: b, cofactor: t };
}
