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

/** @param {Reading[]} readings */
export function toCsv(readings) {
  const rows = readings.map((reading) => COLUMNS.map((column) => cell(reading[column] ?? "")));
  return [COLUMNS, ...rows].map((row) => `${row.join(",")}\n`).join("");
}

/** @param {string | number | boolean} value */
function cell(value) {
  if (typeof value !== "string") {
    return String(value);
  }
  const inert = /^([\t\r\n]|[\s\p{Z}]*[-=+@－＝＋＠])/u.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
