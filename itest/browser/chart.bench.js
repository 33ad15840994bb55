// Measures the page with a full trend: node chart.bench.js

import { changeStates, launch, onPage, sees } from "./bench.js";

// At 100,000 the page would start again from what the gateway remembers.
const POINTS = 99_000;
const browser = await launch();

await onPage(
  browser,
  ["--sim-fast"],
  async (page) => {
    let sequence = 0;
    await changeStates(page, (state, url) => {
      const count = url.includes("use=full") ? (sequence ? 1 : POINTS) : 0;
      const readings = Array.from({ length: count }, () => {
        const value = 3.3 + Math.sin(++sequence / 3000) + Math.sin(sequence * sequence) / 20;
        return {
          time: 2e12 + 400 * sequence,
          sequence,
          shield: "simulated",
          scale: "VoltageDC5",
          status: "OK",
          value,
          unit: "V",
        };
      });
      const use = {
        id: "full",
        user: "Benchmark",
        range: "VoltageDC5",
        rate: 2.5,
        calibrated: true,
        streaming: true,
        idle: 0,
      };
      return { ...state, uses: [use], readings };
    });
    await page.reload();
    await sees(page, "#count", /^99\d{3}$/);

    const times = await page.evaluate(async () => {
      const taken = [];
      for (let i = 0; i < 100; i++) {
        await new Promise(requestAnimationFrame);
        const start = performance.now();
        document.getElementById("zoom-all")?.click();
        // uPlot draws in a microtask, and reading a pixel makes the canvas finish.
        await Promise.resolve();
        document.querySelector("canvas")?.getContext("2d")?.getImageData(0, 0, 1, 1);
        taken.push(performance.now() - start);
      }
      return taken.sort((a, b) => a - b);
    });
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("HeapProfiler.collectGarbage");
    const { usedSize } = await devtools.send("Runtime.getHeapUsage");
    console.log(
      `${POINTS} points: chart, histogram and statistics redrawn in ${times[50].toFixed(1)} ms (median), ${times[95].toFixed(1)} ms (95th percentile)`,
    );
    console.log(`JavaScript heap: ${(usedSize / 1e6).toFixed(1)} MB`);
  },
  /willReadFrequently/,
);
await browser.close();
