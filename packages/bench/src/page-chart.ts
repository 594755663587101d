// The benchmark page's chart is drawn from the page's own tables, so the two cannot disagree.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { plot } from "kindling";
import { root } from "./measure.js";

interface Ratio {
  readonly workload: string;
  readonly peer: string;
  readonly ratio: number;
}

/** The time ratios of every table that `ratioTable` wrote. */
function ratiosIn(page: string): Ratio[] {
  return Array.from(page.matchAll(/^\| Workload .*\n.*\n((?:\|.*\n)+)/gm)).flatMap(([table]) => {
    const [header, , ...rows] = table
      .trim()
      .split("\n")
      .map((line) => line.split("|").map((cell) => cell.trim()));
    const column = header.indexOf("Time ratio");
    return rows
      .filter((row) => row[column])
      .map((row) => ({ workload: row[1], peer: row[2], ratio: Number(row[column]) }));
  });
}

/** Redraws the chart, with Spark and the fastest other peer of each workload. */
export async function drawPageChart(): Promise<void> {
  const ratios = ratiosIn(readFileSync(join(root, "docs/benchmarks.md"), "utf8"));
  const others = ratios.filter(({ peer }) => peer !== "Spark");
  const values = ratios
    .filter(
      (own) =>
        own.peer === "Spark" ||
        !others.some(({ workload, ratio }) => workload === own.workload && ratio > own.ratio),
    )
    .map((own) => ({ ...own, kind: own.peer === "Spark" ? "Spark" : "Fastest other peer" }));
  const x = {
    field: "ratio",
    type: "quantitative",
    scale: { type: "log", domain: [0.002, 20] },
    axis: { values: [0.01, 0.1, 1, 10], format: "~g" },
    title: "Kindling's time over the peer's. Left of 1, Kindling is faster.",
  };
  const y = {
    field: "workload",
    type: "nominal",
    sort: [...new Set(values.map(({ workload }) => workload))],
    title: null,
  };
  const color = { field: "kind", type: "nominal", title: null, legend: { orient: "top" } };
  const chart = new plot.Chart({
    width: 480,
    height: { step: 22 },
    data: { values },
    layer: [
      { mark: { type: "point", filled: true, size: 70, opacity: 1 }, encoding: { x, y, color } },
      {
        transform: [{ filter: { field: "kind", equal: "Fastest other peer" } }],
        mark: { type: "text", align: "left", dx: 8 },
        encoding: { x, y, text: { field: "peer" } },
      },
      { data: { values: [{ ratio: 1 }] }, mark: "rule", encoding: { x } },
    ],
  });
  writeFileSync(join(root, "docs/pictures/benchmarks.svg"), await chart.toSVG());
}
