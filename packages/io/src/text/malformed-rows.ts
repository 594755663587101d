// Spark's three modes for rows that do not fit the schema. Unlike Spark, none of them is silent.
import { StringType } from "@kindling/columns";
import { describeValue } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { warn } from "@kindling/core/internal";
import type { FormatRequest } from "../format.js";

export interface MalformedPolicy {
  readonly mode: "PERMISSIVE" | "DROPMALFORMED" | "FAILFAST";
  /** The name of the column that takes the text of malformed rows, if the schema has it. */
  readonly corruptColumn: string;
}

export function malformedPolicy({ options, settings, schema }: FormatRequest): MalformedPolicy {
  const mode = options.choice("mode", ["PERMISSIVE", "DROPMALFORMED", "FAILFAST"]) ?? "PERMISSIVE";
  const corruptColumn =
    options.string("columnNameOfCorruptRecord") ??
    settings("spark.sql.columnNameOfCorruptRecord") ??
    "_corrupt_record";
  const field = schema?.fields.find(({ name }) => name === corruptColumn);
  if (field && field.dataType !== StringType) {
    const message = `The column \`${corruptColumn}\` takes the text of malformed rows, so it must be a string, not ${field.dataType.simpleString}.`;
    throw new KindlingError("INVALID_CORRUPT_RECORD_TYPE", message);
  }
  return { mode, corruptColumn };
}

/** A row that does not fit. */
export interface Fault {
  /** Finds the number of its line, which may take reading the file again. */
  readonly line: () => number | Promise<number>;
  readonly reason: string;
  readonly text: string;
}

/** Counts one file's malformed rows during a scan. */
export class MalformedRows {
  private count = 0;
  private first: Fault | undefined;
  private isComplete = false;

  constructor(
    private readonly fileName: string,
    private readonly mode: MalformedPolicy["mode"],
  ) {}

  /** Notes `count` more, of which `first` is the earliest. */
  add(count: number, first: Fault): void {
    this.first ??= first;
    this.count += count;
  }

  /** Passes on a scan's results, failing at the first fault or warning of them all at the end. */
  async *watch<T>(results: AsyncIterable<T>): AsyncGenerator<T> {
    try {
      for await (const result of results) {
        if (this.first && this.mode === "FAILFAST") {
          const message = `Cannot read ${this.fileName}: ${await describe(this.first)}. Mend it, or set the \`mode\` option to PERMISSIVE or DROPMALFORMED.`;
          throw new KindlingError("MALFORMED_RECORD_IN_PARSING", message);
        }
        yield result;
      }
      this.isComplete = true;
    } finally {
      if (this.first && this.mode !== "FAILFAST") await this.report(this.first);
    }
  }

  private async report(first: Fault): Promise<void> {
    const rows = `${this.isComplete ? "" : "at least "}${this.count} malformed row${this.count === 1 ? "" : "s"}`;
    const fate =
      this.mode === "PERMISSIVE" ? "kept with null for what is missing or does not fit" : "dropped";
    warn(`${this.fileName} has ${rows}, ${fate}. The first: ${await describe(first)}.`);
  }
}

const describe = async ({ line, reason, text }: Fault): Promise<string> =>
  `line ${await line()} ${reason} (${describeValue(text)})`;
