// Figures of a part of a trend.

/** @import { Trend } from "./trend.js" */

/**
 * @param {Trend} trend
 * @param {number} from in the trend's seconds
 * @param {number} to
 */
export function statistics(trend, from, to) {
  const figures = { count: 0, minimum: Infinity, maximum: -Infinity, mean: 0, overloads: 0, faults: 0 };
  let squares = 0;
  for (let row = 0; row < trend.x.length && trend.x[row] <= to; row++) {
    const value = trend.y[row];
    if (trend.x[row] < from) {
      continue;
    }
    if (value !== null) {
      // Welford's method: a plain sum of squares would lose microvolts beside volts.
      const step = value - figures.mean;
      figures.mean += step / ++figures.count;
      squares += step * (value - figures.mean);
      figures.minimum = Math.min(figures.minimum, value);
      figures.maximum = Math.max(figures.maximum, value);
    } else if (trend.status(row)) {
      figures[trend.status(row) === "FAULT" ? "faults" : "overloads"]++;
    }
  }
  return { ...figures, deviation: figures.count > 1 ? Math.sqrt(squares / (figures.count - 1)) : undefined };
}

/**
 * Counts the values in equal bins, the lowest first.
 * @param {Trend} trend
 * @param {{ from: number, to: number, low: number, high: number }} area
 * @param {number} bins
 */
export function histogram(trend, { from, to, low, high }, bins) {
  const counts = Array.from({ length: bins }, () => 0);
  for (let row = 0; row < trend.x.length && trend.x[row] <= to; row++) {
    const value = trend.y[row];
    if (value !== null && trend.x[row] >= from && value >= low && value <= high) {
      counts[Math.min(bins - 1, Math.floor(((value - low) / (high - low || 1)) * bins))]++;
    }
  }
  return counts;
}
