/** The width of each integer type, by its name. */
export const INTEGER_BITS: Readonly<Record<string, number>> = {
  byte: 8,
  short: 16,
  integer: 32,
  long: 64,
};
