// The trend's picture: uPlot's line, with the limits across it and a histogram on the same axis beside it.

import { byId, colour, typed } from "./dom.js";
import { fixed, prefixFor, symbol } from "./format.js";
import { drawMarks } from "./marks.js";
import { histogram } from "./statistics.js";

/** @import { Channel } from "./channel.js" */
/** @typedef {{ from: number, to: number }} Span */

const BINS = 40;
const MOST_LONE_POINTS = 1000;
const FONT = "12px system-ui, sans-serif";

export class Chart {
  #plot;
  /** @type {Channel | undefined} */
  #channel;
  /** @type {Span} */
  #span = { from: 0, to: 1 };

  /** @param {(span?: Span) => void} zoom hears of a drag, and of a double click */
  constructor(zoom) {
    const box = byId("chart");
    const axis = {
      stroke: colour("--soft"),
      font: FONT,
      grid: { stroke: colour("--rule"), width: 1 },
      ticks: { show: false },
    };
    this.#plot = new uPlot(
      {
        width: 300,
        height: 200,
        padding: [10, 26, 0, 0],
        legend: { show: false },
        cursor: {
          y: false,
          drag: { setScale: false, dist: 4 },
          bind: {
            dblclick: () => () => {
              zoom();
              return null;
            },
          },
        },
        scales: {
          x: { range: () => [this.#span.from, this.#span.to] },
          y: { range: (_, low, high) => padded(low, high) },
        },
        axes: [
          {
            ...axis,
            size: 30,
            space: 90,
            incrs: CLOCK_STEPS,
            values: (_, ticks, _axis, _space, step) => ticks.map((tick) => clock(tick, step)),
          },
          {
            ...axis,
            size: (_, labels) => 12 + 7.5 * Math.max(4, ...(labels ?? []).map((label) => label.length)),
            values: (_, ticks, _axis, _space, step) => this.#labels(ticks, step),
          },
        ],
        series: [
          {},
          {
            stroke: colour("--trace"),
            width: 1.5,
            points: { show: false, size: 4, fill: colour("--trace"), filter: lonePoints },
          },
        ],
        hooks: {
          draw: [() => this.#drawLimits(), () => this.#drawMarks(), () => this.#drawHistogram()],
          setSelect: [
            (plot) => {
              const { left, width } = plot.select;
              plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
              if (width > 0) {
                zoom({ from: plot.posToVal(left, "x"), to: plot.posToVal(left + width, "x") });
              }
            },
          ],
        },
      },
      [[], []],
      box,
    );
    new ResizeObserver(
      () => box.clientWidth && this.#plot.setSize({ width: box.clientWidth, height: box.clientHeight }),
    ).observe(box);
    matchMedia("(prefers-color-scheme: dark)").onchange = () => this.#plot.redraw(false, true);
  }

  /**
   * @param {Channel | undefined} channel
   * @param {Span} span
   */
  show(channel, span) {
    this.#channel = channel;
    this.#span = span;
    // Copies, since uPlot draws later, and the trend may have dropped rows by then.
    this.#plot.setData([channel?.trend.x.slice() ?? [], channel?.trend.y.slice() ?? []]);
  }

  /**
   * @param {number[]} ticks
   * @param {number} step
   */
  #labels(ticks, step) {
    const { factor, prefix } = prefixFor(Math.max(...ticks.map(Math.abs)), this.#channel?.unit ?? "");
    const decimals =
      String(Number((step / factor).toFixed(9)) + 1)
        .split(".")[1]
        ?.slice(0, 9)
        .replace(/0+$/, "").length ?? 0;
    return ticks.map((tick) => `${fixed(tick / factor, decimals)} ${prefix}${symbol(this.#channel?.unit ?? "")}`);
  }

  #drawLimits() {
    const { ctx, bbox } = this.#plot;
    ctx.save();
    ctx.strokeStyle = colour("--warn")();
    ctx.lineWidth = devicePixelRatio;
    ctx.setLineDash([6 * devicePixelRatio, 4 * devicePixelRatio]);
    for (const limit of Object.values(this.#channel?.limits ?? {})) {
      const y = this.#plot.valToPos((limit ?? Number.NaN) + (this.#channel?.offset ?? 0), "y", true);
      if (y >= bbox.top && y <= bbox.top + bbox.height) {
        ctx.beginPath();
        ctx.moveTo(bbox.left, y);
        ctx.lineTo(bbox.left + bbox.width, y);
        ctx.stroke();
      }
    }
    ctx.restore();
  }

  #drawMarks() {
    if (this.#channel) {
      drawMarks(this.#plot, this.#channel.trend);
    }
  }

  #drawHistogram() {
    const canvas = typed("histogram", HTMLCanvasElement);
    canvas.width = canvas.clientWidth * devicePixelRatio;
    canvas.height = canvas.clientHeight * devicePixelRatio;
    const ctx = canvas.getContext("2d");
    const { min, max } = this.#plot.scales.y;
    if (ctx && this.#channel) {
      const counts = histogram(this.#channel.trend, { ...this.#span, low: min ?? 0, high: max ?? 0 }, BINS);
      const tallest = Math.max(1, ...counts);
      const { top, height } = this.#plot.bbox;
      ctx.fillStyle = colour("--trace")();
      counts.forEach((count, bin) => {
        const length = Math.ceil((count / tallest) * canvas.width);
        ctx.fillRect(0, top + height * (1 - (bin + 1) / BINS), length, height / BINS - devicePixelRatio);
      });
    }
  }
}

const CLOCK_STEPS = [
  0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200, 86_400, 604_800,
  2_592_000, 31_536_000,
];

/**
 * @param {number} seconds
 * @param {number} step
 */
function clock(seconds, step) {
  const time = new Date(Math.round(seconds * 1000));
  if (step >= 86_400) {
    return time.toLocaleDateString();
  }
  return (
    time.toTimeString().slice(0, step < 60 ? 8 : 5) + (step < 1 ? `.${Math.floor(time.getMilliseconds() / 100)}` : "")
  );
}

/**
 * @param {number | null} low
 * @param {number | null} high
 * @returns {[number, number]}
 */
function padded(low, high) {
  if (low === null || high === null || low > high) {
    return [0, 1];
  }
  const margin = Math.max((high - low) / 10, Math.abs(high) * 1e-5) || 1e-3;
  return [low - margin, high + margin];
}

/**
 * Returns the values between two gaps, which a line alone would not show.
 * @param {uPlot} plot
 */
function lonePoints(plot) {
  const values = plot.data[1];
  const [first, last] = plot.series[0].idxs ?? [0, -1];
  const rows = [];
  for (let row = first; row <= last; row++) {
    if (typeof values[row] === "number" && (values[row - 1] ?? null) === null && (values[row + 1] ?? null) === null) {
      rows.push(row);
    }
  }
  const stride = Math.ceil(rows.length / MOST_LONE_POINTS);
  return rows.filter((_, i) => i % stride === 0);
}
