// Numbers and times as text.

const PREFIXES = ["p", "n", "µ", "m", "", "k", "M", "G"];

/** @param {string} unit */
export const symbol = (unit) => (unit === "Ohm" ? "Ω" : unit);

/**
 * @param {number} value
 * @param {number} decimals
 */
export function fixed(value, decimals) {
  const digits = Math.abs(value).toFixed(decimals);
  return value < 0 && Number(digits) > 0 ? `−${digits}` : digits;
}

/**
 * Returns every digit of a scale, so that each keeps its place as the value moves.
 * @param {number} value
 * @param {Scale} scale
 */
export const digits = (value, scale) => fixed(value / 10 ** scale.exponent, scale.decimals);

/**
 * @param {number} value
 * @param {Scale} scale
 */
export const onScale = (value, scale) => `${digits(value, scale)} ${scale.shownUnit}`;

/**
 * Returns the prefix that suits a size. Only electrical units take one: a sensor's may be °C, or have its own.
 * @param {number} size
 * @param {string} unit
 */
export function prefixFor(size, unit) {
  const step =
    size === 0 || !["V", "A", "Ohm"].includes(unit)
      ? 0
      : Math.max(-4, Math.min(3, Math.floor(Math.log10(Math.abs(size)) / 3)));
  return { factor: 1000 ** step, prefix: PREFIXES[step + 4] };
}

/**
 * Returns a value that belongs to no scale, to so many figures.
 * @param {number} value
 * @param {string} unit
 * @param {number} figures
 */
export function rounded(value, unit, figures) {
  const { factor, prefix } = prefixFor(Number(value.toPrecision(figures)), unit);
  return `${(value / factor).toPrecision(figures).replace("-", "−")} ${prefix}${symbol(unit)}`;
}

/**
 * The same, to six figures and without idle zeros.
 * @param {number} value
 * @param {string} unit
 */
export const prefixed = (value, unit) => rounded(value, unit, 6).replace(/(?:\.0*|(\.\d*?)0+) /, "$1 ");

/** @param {number} milliseconds */
export function ago(milliseconds) {
  const seconds = Math.floor(milliseconds / 1000);
  if (seconds < 120) {
    return `${seconds} s ago`;
  }
  return seconds < 7200 ? `${Math.floor(seconds / 60)} min ago` : `${Math.floor(seconds / 3600)} h ago`;
}

/** @param {number} time in epoch milliseconds */
export const utc = (time) => `${new Date(time).toISOString().slice(0, 19).replace("T", " ")} UTC`;

/** @param {string} name */
export const sentenceCase = (name) => name.charAt(0) + name.slice(1).toLowerCase().replaceAll("_", " ");
