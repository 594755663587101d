// Moves values between objects and arrays. Engines learn one key at each place in the source, and
// where a loop shows them many they look each up in a table, at several times the cost. So the first
// keys have a line each. Generated code would do the same, but a content security policy forbids it.

type Row = Record<string, unknown>;

const UNROLLED = 24;

/** The engine's own copy of a name, which it compares by address. */
export const asKey = (name: string): string => Object.keys({ [name]: null })[0];

/** Puts the row's value for key `i` into `values[i]`. */
export function readKeys(row: Row, keys: readonly string[], values: unknown[]): void {
  const count = keys.length;
  if (count > 0) values[0] = row[keys[0]];
  if (count > 1) values[1] = row[keys[1]];
  if (count > 2) values[2] = row[keys[2]];
  if (count > 3) values[3] = row[keys[3]];
  if (count > 4) values[4] = row[keys[4]];
  if (count > 5) values[5] = row[keys[5]];
  if (count > 6) values[6] = row[keys[6]];
  if (count > 7) values[7] = row[keys[7]];
  if (count > 8) values[8] = row[keys[8]];
  if (count > 9) values[9] = row[keys[9]];
  if (count > 10) values[10] = row[keys[10]];
  if (count > 11) values[11] = row[keys[11]];
  if (count > 12) values[12] = row[keys[12]];
  if (count > 13) values[13] = row[keys[13]];
  if (count > 14) values[14] = row[keys[14]];
  if (count > 15) values[15] = row[keys[15]];
  if (count > 16) values[16] = row[keys[16]];
  if (count > 17) values[17] = row[keys[17]];
  if (count > 18) values[18] = row[keys[18]];
  if (count > 19) values[19] = row[keys[19]];
  if (count > 20) values[20] = row[keys[20]];
  if (count > 21) values[21] = row[keys[21]];
  if (count > 22) values[22] = row[keys[22]];
  if (count > 23) values[23] = row[keys[23]];
  for (let i = UNROLLED; i < count; i++) values[i] = row[keys[i]];
}

/** Sets the row's key `i` to `values[slots[i]]`. */
export function writeKeys(
  row: Row,
  keys: readonly string[],
  values: readonly unknown[],
  slots: Int32Array,
): void {
  const count = keys.length;
  if (count > 0) row[keys[0]] = values[slots[0]];
  if (count > 1) row[keys[1]] = values[slots[1]];
  if (count > 2) row[keys[2]] = values[slots[2]];
  if (count > 3) row[keys[3]] = values[slots[3]];
  if (count > 4) row[keys[4]] = values[slots[4]];
  if (count > 5) row[keys[5]] = values[slots[5]];
  if (count > 6) row[keys[6]] = values[slots[6]];
  if (count > 7) row[keys[7]] = values[slots[7]];
  if (count > 8) row[keys[8]] = values[slots[8]];
  if (count > 9) row[keys[9]] = values[slots[9]];
  if (count > 10) row[keys[10]] = values[slots[10]];
  if (count > 11) row[keys[11]] = values[slots[11]];
  if (count > 12) row[keys[12]] = values[slots[12]];
  if (count > 13) row[keys[13]] = values[slots[13]];
  if (count > 14) row[keys[14]] = values[slots[14]];
  if (count > 15) row[keys[15]] = values[slots[15]];
  if (count > 16) row[keys[16]] = values[slots[16]];
  if (count > 17) row[keys[17]] = values[slots[17]];
  if (count > 18) row[keys[18]] = values[slots[18]];
  if (count > 19) row[keys[19]] = values[slots[19]];
  if (count > 20) row[keys[20]] = values[slots[20]];
  if (count > 21) row[keys[21]] = values[slots[21]];
  if (count > 22) row[keys[22]] = values[slots[22]];
  if (count > 23) row[keys[23]] = values[slots[23]];
  for (let i = UNROLLED; i < count; i++) row[keys[i]] = values[slots[i]];
}
