// Readings in the command line's CSV: RFC 4180 quoting, and nothing that a spreadsheet takes for a formula.

/** @type {(keyof Reading)[]} */
const COLUMNS = [
  "time",
  "sequence",
  "shield",
  "serial",
  "scale",
  "status",
  "value",
  "unit",
  "uncertainty",
  "calibration",
  "error",
];

/** @type {(keyof TrendSpan | "unit")[]} */
const SPAN_COLUMNS = ["from", "to", "values", "minimum", "mean", "maximum", "unit", "overloads", "faults", "gap"];

/** @param {Reading[]} readings */
export const readingsCsv = (readings) =>
  toCsv(readings.some((reading) => reading.raw_unit) ? [...COLUMNS, "raw", "raw_unit"] : COLUMNS, readings);

/**
 * @param {TrendSpan[]} spans
 * @param {string} unit
 */
export const spansCsv = (spans, unit) =>
  toCsv(
    SPAN_COLUMNS,
    spans.map((span) => ({ ...span, unit })),
  );

/**
 * @template {string} K
 * @param {K[]} columns
 * @param {Partial<Record<K, string | number | boolean>>[]} records
 */
function toCsv(columns, records) {
  const rows = records.map((record) => columns.map((column) => cell(record[column] ?? "")));
  return [columns, ...rows].map((row) => `${row.join(",")}\n`).join("");
}

/** @param {string | number | boolean} value */
function cell(value) {
  if (typeof value !== "string") {
    return String(value);
  }
  const inert = /^([\t\r\n]|[\s\p{Z}]*[-=+@－＝＋＠])/u.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
