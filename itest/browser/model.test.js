// The page's logic that needs no browser.

import assert from "node:assert/strict";
import { test } from "node:test";
import { catalogue } from "../../bundles/panel/src/main/page/catalogue.js";
import { Channel } from "../../bundles/panel/src/main/page/channel.js";
import { fixed, prefixed } from "../../bundles/panel/src/main/page/format.js";
import { histogram, statistics } from "../../bundles/panel/src/main/page/statistics.js";
import { CAPACITY, Trend } from "../../bundles/panel/src/main/page/trend.js";
import { PANEL, Watch } from "../../bundles/panel/src/main/page/watch.js";

/**
 * @param {number} sequence
 * @param {Partial<Reading>} [rest]
 * @returns {Reading}
 */
const reading = (sequence, rest) => ({
  time: 400 * sequence,
  sequence,
  shield: "bench",
  status: "OK",
  value: sequence,
  ...rest,
});

/**
 * @param {string} id
 * @param {Partial<Use>} [rest]
 * @returns {Use}
 */
const use = (id, rest) => ({
  id,
  user: id,
  range: "VoltageDC5",
  rate: 2.5,
  samples: 1,
  calibrated: true,
  streaming: false,
  idle: 0,
  panel: false,
  ...rest,
});

/**
 * @param {Use[]} uses
 * @param {Reading[]} [readings]
 * @returns {State}
 */
const state = (uses, readings = []) => ({ functions: [], leadResistance: 0, uses, readings });

catalogue.ranges = [
  { name: "VoltageDC5", function: "VoltageDC", unit: "V", jack: "", jackName: "" },
  { name: "VoltageAC5", function: "VoltageAC", unit: "V", jack: "", jackName: "" },
];

test("a trend has a gap for an overload, a fault, dropped readings, a lost connection, another user and a long pause", () => {
  const trend = new Trend();
  trend.add("a", reading(1));
  trend.add("a", reading(2, { status: "OVERLOAD", value: undefined }));
  trend.add("a", reading(3, { status: "FAULT", value: undefined }));
  trend.add("a", reading(4));
  trend.add("a", reading(6));
  trend.add("a", reading(7));
  trend.interrupt();
  trend.add("a", reading(8));
  trend.add("b", reading(9));
  trend.add("b", reading(10, { time: 60_000 }));

  assert.deepEqual(trend.y, [1, null, null, 4, null, 6, 7, null, 8, null, 9, null, 10]);
  assert.equal(trend.readings().length, 9);
  const { count, minimum, maximum, overloads, faults } = statistics(trend, 0, 2.4);
  assert.deepEqual([count, minimum, maximum, overloads, faults], [3, 1, 6, 1, 1]);
  const { mean, deviation } = statistics(trend, 2.4, 3.2);
  assert.deepEqual([mean, deviation], [7, 1]);
  assert.deepEqual(histogram(trend, { from: 0, to: 60, low: 0, high: 10 }, 2), [2, 5]);
});

test("a trend takes no reading twice, and loses none when the gateway's clock is set back", () => {
  const trend = new Trend();
  for (const sequence of [1, 2, 1, 2]) {
    trend.add("a", reading(sequence));
  }
  trend.add("b", reading(1));
  trend.add("a", reading(3, { time: 100 }));
  trend.add("a", reading(4, { time: 500 }));

  assert.deepEqual(trend.y, [1, 2, null, 3, 4]);
  assert.ok(trend.x.every((x, row) => row === 0 || x > trend.x[row - 1]));
  assert.deepEqual(
    trend.readings().map(({ time }) => time),
    [400, 800, 100, 500],
  );
});

test("a trend keeps the latest 100,000 readings, and little more", () => {
  const trend = new Trend();
  for (let sequence = 1; sequence <= 250_500; sequence++) {
    trend.add("a", reading(sequence));
  }

  assert.ok(trend.x.length >= 100_000 && trend.x.length <= 1.01 * CAPACITY);
  assert.deepEqual(trend.readings().at(-1), reading(250_500));
});

test("a value on a limit passes, an overload never does, and a fault has no verdict", () => {
  const channel = new Channel("V");
  channel.limits = { low: 2, high: 3 };
  const overload = { status: /** @type {const} */ ("OVERLOAD"), value: undefined };
  const readings = [1, 2, 3, 4].map((value) => reading(value));
  readings.push(
    reading(5, overload),
    reading(6, { ...overload, negative: true }),
    reading(7, { status: "FAULT", value: undefined }),
  );

  assert.deepEqual(
    readings.map((any) => channel.verdict(any)),
    ["LOW", "PASS", "PASS", "HIGH", "HIGH", "LOW", ""],
  );
});

test("a reading's age is the server's, plus the time since the page asked", () => {
  const watch = new Watch("bench");
  watch.accept(state([use("a")]), 0);
  watch.accept(state([use("a", { idle: 2000 })], [reading(1)]), 50_000);

  assert.deepEqual([watch.isLive(50_400), watch.isLive(50_600)], [true, false]);
});

test("the page stays with one user, follows it across a restart, and keeps DC and AC apart", () => {
  const watch = new Watch("bench");
  const ac = use("b", { range: "VoltageAC5" });
  watch.accept(state([use("a"), ac]), 0);
  watch.accept(state([ac, use("a")], [reading(1)]), 0);
  assert.deepEqual(watch.cursor, { shield: "bench", use: "a", after: 1 });

  watch.accept(state([ac, use("restarted", { user: "a" })]), 0);
  assert.deepEqual(watch.cursor, { shield: "bench", use: "restarted", after: 0 });
  assert.deepEqual(watch.channel?.trend.y, [1]);

  watch.pin(ac);
  watch.accept(state([use("own", { streaming: true, panel: true }), ac]), 0);
  assert.deepEqual([watch.use?.id, watch.reading, watch.channel?.trend.y], ["b", undefined, []]);
});

test("the trend goes on when the server comes back with an earlier clock", () => {
  const watch = new Watch("bench");
  watch.accept(state([use("a")]), 0);
  watch.accept(state([use("a")], [reading(9)]), 0);
  watch.lose("No answer");
  const restarted = [use("restarted", { user: "a" })];
  watch.accept(state(restarted), 0);
  watch.accept(state(restarted, [reading(1), reading(2)]), 0);

  assert.deepEqual(watch.channel?.trend.y, [9, null, 1, 2]);
});

test("the panel's trend skips the past of a range that it returns to, but not what it reads after the clock was set back", () => {
  const watch = new Watch("bench");
  const uses = [use("a", { user: PANEL, streaming: true }), use("b", { user: PANEL, rate: 5 })];
  watch.accept(state(uses), 0);
  watch.pin(uses[1]);
  watch.accept(state(uses, [reading(9)]), 0);
  watch.accept(state(uses, [reading(1)]), 0);
  watch.accept(state(uses, [reading(2)]), 0);

  assert.deepEqual(watch.channel?.trend.y, [9, null, 2]);
});

/**
 * @param {number} minute
 * @param {Partial<TrendSpan>} [rest]
 * @returns {TrendSpan}
 */
const span = (minute, rest) => ({
  from: 60_000 * minute,
  to: 60_000 * minute + 59_000,
  values: 2,
  minimum: 1,
  mean: 2,
  maximum: 3,
  deviation: Math.SQRT2,
  overloads: 0,
  faults: 0,
  gap: false,
  ...rest,
});

test("remembered spans show both extremes and their gaps, and count as their readings would", () => {
  const trend = new Trend();
  const spans = [span(0), span(5, { minimum: 5, mean: 6, maximum: 7, gap: true, faults: 2, overloads: 1 })];
  // The reading was stamped before the gateway's clock was put right.
  trend.recall("a", { spans, readings: [{ ...reading(500, { time: 9e12, value: 4 }), at: 360_000 }] }, false);

  assert.deepEqual(trend.y, [1, 3, 2, null, 5, 7, 6, 4]);
  assert.equal(trend.x.at(-1), 360);
  const { count, minimum, mean, maximum, deviation, overloads, faults } = statistics(trend, 0, 360);
  assert.deepEqual([count, minimum, mean, maximum, overloads, faults], [5, 1, 4, 7, 1, 2]);
  assert.equal(deviation?.toFixed(9), Math.sqrt(5).toFixed(9));
  assert.deepEqual(histogram(trend, { from: 0, to: 360, low: 0, high: 10 }, 2), [3, 2]);
});

test("each user has its own trend, and a page that slept catches up without counting twice", () => {
  const watch = new Watch("bench");
  const uses = [use("a"), use("b")];
  const recalled = (/** @type {number} */ sequence) => [{ ...reading(sequence), at: 400 * sequence }];
  watch.accept(state(uses), 0);
  watch.recall({ spans: [], readings: recalled(1) });
  watch.accept(state(uses, [reading(1), reading(2)]), 0);
  assert.deepEqual([watch.behind, watch.channel?.trend.y], [false, [1, 2]]);

  watch.accept(state(uses, [reading(150)]), 0);
  assert.ok(watch.behind);
  watch.recall({ spans: [span(0)], readings: recalled(150) });
  assert.deepEqual([watch.behind, watch.channel?.trend.y], [false, [1, 3, 2, 150]]);

  watch.pin(uses[1]);
  watch.accept(state(uses), 0);
  watch.recall({ spans: [], readings: recalled(7) });
  assert.deepEqual(watch.channel?.trend.y, [7]);
});

test("an open page takes the trend anew when the gateway's clock jumps, but not after a pause", () => {
  const watch = new Watch("bench");
  const uses = [use("a")];
  watch.accept(state(uses), 0);
  watch.recall({ spans: [], readings: [] });
  watch.accept(state(uses, [reading(1, { time: 0 })]), 0);
  watch.accept(state(uses, [reading(2, { time: 600_000 })]), 600_000);
  assert.equal(watch.behind, false);

  watch.accept(state(uses, [reading(3, { time: 2e12 })]), 600_400);
  assert.equal(watch.behind, true);
});

test("numbers get the right prefix, and zero has no sign", () => {
  const shown = [
    prefixed(0.9999999, "V"),
    prefixed(-0.00047, "A"),
    prefixed(4.7e6, "Ohm"),
    prefixed(0, "V"),
    fixed(-1e-9, 3),
    prefixed(0.25, "°C"),
    prefixed(100_000, "Pa"),
  ];

  assert.deepEqual(shown, ["1 V", "−470 µA", "4.7 MΩ", "0 V", "0.000", "0.25 °C", "100000 Pa"]);
});
