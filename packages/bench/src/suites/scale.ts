import { generatedTable } from "../generated-table.js";
import { markdownTable } from "../markdown-table.js";
import { measure, program } from "../measure.js";

const LEARNERS = ["logistic", "forest", "boosting", "kmeans"];
const FITS = 2;

interface Run {
  readonly seconds: number;
  /** The peak above an idle process after each fit, as a multiple of the table's raw size. */
  readonly memory: readonly string[];
}

function run(learner: string, rows: number, features: number): Run {
  const table = generatedTable("binary", rows, features);
  const { lines } = measure(...program("scale"), table, learner, String(FITS));
  return {
    seconds: Math.min(...lines.map(([seconds]) => Number(seconds))),
    memory: lines.map(([, bytes]) => (Number(bytes) / (8 * rows * (features + 1))).toFixed(2)),
  };
}

/** How Kindling's time and memory follow the rows and the threads. */
export function scale(): string {
  const figures = LEARNERS.map((learner) => {
    const [small, wide] = [run(learner, 1e5, 50), run(learner, 1e6, 50)];
    const [narrow, large] = [run(learner, 1e6, 20), run(learner, 1e7, 20)];
    const [gains] = measure(
      ...program("threads"),
      generatedTable("binary", 1e6, 50),
      learner,
    ).lines;
    const over = (a: Run, b: Run): string => (a.seconds / b.seconds).toFixed(2);
    return {
      "Seconds, 100,000 × 50": small.seconds.toPrecision(3),
      "Seconds, 1M × 50": wide.seconds.toPrecision(3),
      "Seconds, 10M × 20": large.seconds.toPrecision(3),
      "Time, 1M over 100,000 rows": over(wide, small),
      "Time, 10M over 1M rows of 20": over(large, narrow),
      "Speed, two threads over one": Number(gains[0]).toFixed(2),
      "The same for two separate fits": Number(gains[1]).toFixed(2),
      "Cores busy on two threads": Number(gains[2]).toFixed(2),
      "Peak over raw size, 100,000 × 50": small.memory[0],
      "Peak over raw size, 1M × 50": wide.memory[0],
      "The same after a second fit": wide.memory[1],
      "Peak over raw size, 1M × 20": narrow.memory[0],
      "Peak over raw size, 10M × 20": large.memory[0],
    };
  });
  const names = Object.keys(figures[0]) as (keyof (typeof figures)[0])[];
  return markdownTable([
    ["Figure", ...LEARNERS],
    ...names.map((name) => [name, ...figures.map((own) => own[name])]),
  ]);
}
