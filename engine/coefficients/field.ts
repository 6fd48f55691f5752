/** An element of some field. Only the field that made it can interpret it. */
export type Coefficient = number | bigint | object;

/** In lowest terms, with a positive denominator. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** Exact arithmetic. `cancel` and `content` let a reduction run without fractions. */
export interface Field<C extends Coefficient = Coefficient> {
  readonly characteristic: number;
  readonly zero: C;
  readonly one: C;
  fromInteger(value: bigint): C;
  /** The number as it is printed. A residue is the one of least absolute value. A function gives its leading number. */
  toFraction(a: C): Fraction;
  /** For another thread. The text has no spaces. */
  serialize(a: C): string;
  deserialize(text: string): C;
  isZero(a: C): boolean;
  isOne(a: C): boolean;
  add(a: C, b: C): C;
  negate(a: C): C;
  multiply(a: C, b: C): C;
  /** The divisor must not be zero. */
  divide(a: C, b: C): C;
  /** Small cofactors with `scale·a = factor·b`. If a and b have no denominators, neither have these. */
  cancel(a: C, b: C): { readonly scale: C; readonly factor: C };
  /** Dividing a non-empty list by its content gives its simplest multiple: coprime integers, or a first entry of 1. */
  content(coefficients: readonly C[]): C;
}

export function power<C extends Coefficient>(field: Field<C>, base: C, exponent: number): C {
  if (exponent === 0) return field.one;
  const root = power(field, base, Math.floor(exponent / 2));
  const square = field.multiply(root, root);
  return exponent % 2 === 0 ? square : field.multiply(square, base);
}

/** The image of a rational number, unless the characteristic divides its denominator. */
export function fromFraction<C extends Coefficient>(field: Field<C>, fraction: Fraction): C | undefined {
  const numerator = field.fromInteger(fraction.numerator);
  if (fraction.denominator === 1n) return numerator;
  const denominator = field.fromInteger(fraction.denominator);
  return field.isZero(denominator) ? undefined : field.divide(numerator, denominator);
}
