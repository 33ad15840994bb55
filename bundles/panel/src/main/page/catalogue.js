// The meter's functions, ranges and rates.

export const FUNCTIONS = new Map([
  ["VoltageDC", "DC V"],
  ["VoltageAC", "AC V"],
  ["CurrentDC", "DC A"],
  ["CurrentAC", "AC A"],
  ["Resistance", "Ω"],
  ["Continuity", "Continuity"],
  ["Diode", "Diode"],
]);

/** The server fills this in, once. */
export const catalogue = {
  rates: /** @type {number[]} */ ([]),
  ranges: /** @type {MeterRange[]} */ ([]),
  sensors: /** @type {SensorChoices | undefined} */ (undefined),
};

/** @param {string | undefined} name */
export const rangeNamed = (name) => catalogue.ranges.find((range) => range.name === name);

/**
 * Returns a function's ranges: the automatic one, then the most sensitive first.
 * @param {string} meterFunction
 */
export function rangesOf(meterFunction) {
  return catalogue.ranges
    .filter((range) => range.function === meterFunction)
    .sort((a, b) => (a.scale?.fullScale ?? 0) - (b.scale?.fullScale ?? 0));
}

/** @param {MeterRange} range */
export const isAc = (range) => range.function.endsWith("AC");

/** @param {MeterRange} range */
export function rangeLabel({ scale }) {
  return scale ? `${Math.round(scale.fullScale / 10 ** scale.exponent)} ${scale.shownUnit}` : "Auto";
}
