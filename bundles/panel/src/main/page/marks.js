// Marks along the trend's foot. In a whole day, a break in the line may be narrower than a pixel.

import { colour } from "./dom.js";

/** @import { Trend } from "./trend.js" */

const WIDTH = 3;
const HEIGHT = 5;

/**
 * Each kind has a lane of its own, so that none hides another.
 * @param {uPlot} plot
 * @param {Trend} trend
 */
export function drawMarks(plot, trend) {
  const { ctx, bbox } = plot;
  const lanes = ["--soft", "--warn", "--bad"].map((name) => ({ style: colour(name)(), end: -Infinity }));
  const [width, height] = [WIDTH * devicePixelRatio, HEIGHT * devicePixelRatio];
  ctx.save();
  trend.x.forEach((x, row) => {
    const span = trend.span(row);
    if (trend.y[row] !== null && !span?.overloads && !span?.faults) {
      return;
    }
    const left = plot.valToPos(x, "x", true);
    [trend.isGap(row), span?.overloads, span?.faults].forEach((marked, i) => {
      if (marked && left >= Math.max(bbox.left, lanes[i].end) && left <= bbox.left + bbox.width) {
        ctx.fillStyle = lanes[i].style;
        ctx.fillRect(left - width / 2, bbox.top + bbox.height - (i + 1) * height, width, height);
        lanes[i].end = left + 1;
      }
    });
  });
  ctx.restore();
}
