import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { init } from "echarts";
import type * as Library from "../../src";
import { ROOT, markdownTable } from "./measure";
import { PAPER_PROBLEMS, type Problem } from "./problems";

const DIGITS = 1000;
const ORDERS = [0, 2, 4, 6, 8, 10, 12, 16, 20];
/** For each integrand. The least time of each order counts. */
const LEAST_ROUNDS = 5;
const LEAST_MILLISECONDS = 6000;
const PLOT = "docs/images/time-against-order.svg";
const PLOTTED = [0, 1, 3, 5, 6];
const SYMBOLS = ["circle", "emptyRect", "triangle", "emptyDiamond", "rect"];
const DASHES = ["solid", "dashed", "dotted", [8, 3, 2, 3], [12, 3]];

interface Sweep {
  readonly problem: Problem;
  readonly chosen: number;
  readonly automatic: number;
  /** For each of `ORDERS`. */
  readonly times: readonly number[];
}

/** How the time of an integral depends on D, and how near the automatic D comes to the best. */
export async function orderBenchmarks(): Promise<string> {
  const { integrate }: typeof Library = await import(join(ROOT, "dist"));
  const sweeps = PAPER_PROBLEMS.map((problem): Sweep => {
    const { integrand, from, to } = problem;
    let chosen = 0;
    const time = (order?: number): number => {
      const start = performance.now();
      const { method } = integrate(integrand, {
        from,
        to,
        order,
        digits: DIGITS,
        set: { a: "1" },
      });
      if (order === undefined) chosen = method.order;
      return performance.now() - start;
    };
    const rounds: number[][] = [];
    const end = performance.now() + LEAST_MILLISECONDS;
    while (rounds.length < LEAST_ROUNDS || performance.now() < end)
      rounds.push([undefined, ...ORDERS].map(time));
    const [automatic, ...times] = rounds[0].map((_, k) =>
      Math.min(...rounds.map((round) => round[k])),
    );
    return { problem, chosen, automatic, times };
  });
  writeFileSync(join(ROOT, PLOT), plot(PLOTTED.map((k) => sweeps[k])));
  const header = [
    "integrand",
    "best D",
    "gain over D = 0",
    "automatic D",
    "its time over the best",
  ];
  return `### The order, at ${DIGITS} digits\n\n${markdownTable(header, sweeps.map(row))}\n\nWrote ${PLOT}.`;
}

function row({ problem, chosen, automatic, times }: Sweep): string[] {
  const least = Math.min(...times);
  return [
    `\`${problem.integrand}\``,
    String(ORDERS[times.indexOf(least)]),
    (times[0] / least).toFixed(1),
    String(chosen),
    (automatic / least).toFixed(2),
  ];
}

function plot(sweeps: readonly Sweep[]): string {
  const font = { fontFamily: "Times New Roman, Times, serif", fontSize: 15, color: "#000" };
  const axis = { nameLocation: "middle", nameTextStyle: font, axisLabel: font };
  const chart = init(null, null, { renderer: "svg", ssr: true, width: 760, height: 400 });
  chart.setOption({
    animation: false,
    backgroundColor: "#fff",
    color: ["#000", "#0b62a4", "#c8410b", "#2a7d2e", "#6a3d9a"],
    grid: { left: 70, right: 270, top: 20, bottom: 55 },
    legend: {
      orient: "vertical",
      left: 505,
      top: 20,
      itemWidth: 40,
      itemHeight: 9,
      textStyle: font,
    },
    xAxis: { ...axis, type: "value", name: "order D", nameGap: 30, interval: 4 },
    yAxis: { ...axis, type: "log", name: `milliseconds for ${DIGITS} digits`, nameGap: 45 },
    series: sweeps.map(({ problem, times }, k) => ({
      type: "line",
      name: problem.integrand,
      data: times.map((time, j) => [ORDERS[j], time]),
      symbol: SYMBOLS[k],
      symbolSize: 7,
      lineStyle: { type: DASHES[k], width: 1.3 },
    })),
  });
  const svg = chart.renderToSVGString();
  chart.dispose();
  return `${svg}\n`;
}
