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
    const span = trend.x[row] < from ? undefined : trend.span(row);
    const { values = 0, minimum = Infinity, mean = 0, maximum = -Infinity, deviation = 0 } = span ?? {};
    if (values > 0) {
      // Chan's method: a plain sum of squares would lose microvolts beside volts.
      const step = mean - figures.mean;
      figures.count += values;
      figures.mean += (step * values) / figures.count;
      squares += deviation ** 2 * (values - 1) + values * step * (mean - figures.mean);
      figures.minimum = Math.min(figures.minimum, minimum);
      figures.maximum = Math.max(figures.maximum, maximum);
    }
    figures.overloads += span?.overloads ?? 0;
    figures.faults += span?.faults ?? 0;
  }
  return { ...figures, deviation: figures.count > 1 ? Math.sqrt(squares / (figures.count - 1)) : undefined };
}

/**
 * Counts the values in equal bins, the lowest first. A span's values all count at their mean.
 * @param {Trend} trend
 * @param {{ from: number, to: number, low: number, high: number }} area
 * @param {number} bins
 */
export function histogram(trend, { from, to, low, high }, bins) {
  const counts = Array.from({ length: bins }, () => 0);
  for (let row = 0; row < trend.x.length && trend.x[row] <= to; row++) {
    const value = trend.y[row];
    if (value !== null && trend.x[row] >= from && value >= low && value <= high) {
      counts[Math.min(bins - 1, Math.floor(((value - low) / (high - low || 1)) * bins))] +=
        trend.span(row)?.values ?? 0;
    }
  }
  return counts;
}
