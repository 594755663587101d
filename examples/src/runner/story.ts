import type { DataFrame, plot, Progress, ProgressOptions } from "kindling";
import type { Report } from "../walkthrough.js";

const LABEL_WIDTH = 44;
const BAR_WIDTH = 24;

/** A count with its thousands marked, or a measure to four places, or to two if it is large. */
function formatNumber(value: number): string {
  const places = Number.isInteger(value) ? 0 : Math.abs(value) < 1000 ? 4 : 2;
  // Not `toLocaleString`, whose tables take a twentieth of a short walkthrough's time to load.
  return value.toFixed(places).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/** Tells the story as it happens, and keeps it for the HTML report and for `--json`. */
export class Story implements Report {
  readonly figures: Record<string, number> = {};
  readonly progress: ProgressOptions = { onProgress: (progress) => this.drawBar(progress) };
  private steps = 0;

  /**
   * @param output Where the story goes. The progress bar goes to stderr, if that is a terminal.
   * @param page The HTML report, if one is wanted.
   */
  constructor(
    private readonly output: NodeJS.WritableStream,
    private readonly page?: plot.Report,
  ) {}

  step(title: string): void {
    const heading = `${++this.steps}. ${title}`;
    this.page?.section(heading);
    this.print(`\n${heading}`);
  }

  figure(key: string, label: string, value: number): void {
    this.figures[key] = value;
    this.show(label, formatNumber(value));
  }

  show(label: string, text: string): void {
    if (text.includes("\n")) this.page?.code(text, label);
    else this.page?.figures({ [label]: text });
    this.printEntry(label, text);
  }

  note(line: string): void {
    this.print(`   ${line}`);
  }

  async table(label: string, rows: DataFrame<unknown>): Promise<void> {
    this.page?.table(rows, label);
    this.printEntry(label, await rows.showString(20, 50));
  }

  async chart(draw: () => Promise<plot.Chart>): Promise<void> {
    if (this.page) this.page.chart(await draw());
  }

  advance(task: string, done: number, total: number): void {
    this.drawBar({ task, done, total, fraction: done / total });
  }

  print(line: string): void {
    this.replaceBar("");
    this.output.write(`${line}\n`);
  }

  private printEntry(label: string, text: string): void {
    const lines = text.trimEnd().split("\n");
    if (lines.length === 1) this.print(`   ${label.padEnd(LABEL_WIDTH)} ${text}`);
    else this.print([`   ${label}`, ...lines].join("\n     "));
  }

  private drawBar({ task, fraction }: Progress): void {
    const bar = "█".repeat(Math.round(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, "░");
    this.replaceBar(fraction < 1 ? `   ${bar} ${Math.round(100 * fraction)}% ${task}` : "");
  }

  private replaceBar(text: string): void {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
  }
}
