/**
 * Arithmetic on numbers as they are written, so that 3 × 19.9 is 59.7. A number of more than 15 digits, such as a
 * third, is no written amount, and gets the ordinary arithmetic.
 */

/** The greatest power of ten that a number holds exactly. */
const MAX_PLACES = 22;

/** Multiplies by a power of ten in the number's text, which adds no error. */
function shift(value: number, places: number): number {
  const [digits, exponent = 0] = String(value).split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
}

function placesOf(value: number): number {
  if (Number.isInteger(value)) return 0;
  const [digits, exponent = 0] = String(value).split('e');
  return (digits!.split('.')[1]?.length ?? 0) - Number(exponent);
}

/** The value as a whole number of its last decimal place; `NaN` if that has too many digits. */
function unitsOf(value: number, places: number): number {
  const units = Math.round(value * 10 ** places);
  return places <= MAX_PLACES && Math.abs(units) < 1e15 ? units : NaN;
}

export function add(a: number, b: number): number {
  const places = Math.max(placesOf(a), placesOf(b));
  const units = unitsOf(a, places) + unitsOf(b, places);
  return places && !Number.isNaN(units) ? shift(units, -places) : a + b;
}

export function multiply(a: number, b: number): number {
  const [ofA, ofB] = [placesOf(a), placesOf(b)];
  const units = unitsOf(a, ofA) * unitsOf(b, ofB);
  return ofA + ofB && Number.isSafeInteger(units) ? shift(units, -ofA - ofB) : a * b;
}

export function divide(a: number, b: number): number {
  const places = Math.max(placesOf(a), placesOf(b));
  const quotient = unitsOf(a, places) / unitsOf(b, places);
  return Number.isNaN(quotient) ? a / b : quotient;
}

/** A half goes away from zero, as in a spreadsheet. Negative `places` round to tens, hundreds and so on. */
export function round(value: number, places: number): number {
  const rounded = shift(Math.round(shift(Math.abs(value), places)), -places);
  if (!Number.isFinite(rounded)) return value;
  return value < 0 && rounded ? -rounded : rounded;
}
