import { StringType, StructField, StructType } from "@kindling/columns";
import { type Batch, buildColumns } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { checkpoint, warn } from "@kindling/core/internal";
import type { FormatReader, FormatRequest, InputFile } from "../format.js";
import { asNullable } from "../nullable.js";
import type { ScanRequest } from "../table-source.js";
import { encodingOption } from "../text/encoding.js";
import { lineSepOption } from "../text/lines.js";
import { type MalformedPolicy, malformedPolicy, MalformedRows } from "../text/malformed-rows.js";
import { TextInput } from "../text/text-input.js";
import { timeParsers, type TimeParsers } from "../text/time-options.js";
import { forEachObject, JsonCursor, JsonFault, type JsonSyntax, syntaxOf } from "./json-cursor.js";
import { JsonInference } from "./json-inference.js";
import { jsonRecords } from "./json-records.js";
import { heldAs, JsonValues } from "./json-values.js";

/** Records may name few of many fields, and every field takes room in every row. */
const MOST_BATCH_CELLS = 2 ** 18;

/** One pass over a file's records. */
interface Pass<T> {
  /** Takes a record, or throws a `JsonFault`. */
  take(text: string): void;
  /** Follows `take` where that threw. */
  takeMalformed(text: string): void;
  /** The result of the records since it was last called, of which there are at most `stride`. */
  flush(): T;
  readonly stride: number;
  readonly malformed?: MalformedRows;
  readonly signal?: AbortSignal;
}

class JsonTable {
  readonly times: TimeParsers;
  private readonly policy: MalformedPolicy;
  private readonly syntax: JsonSyntax;

  constructor(
    private readonly request: FormatRequest,
    private readonly encoding: string | undefined,
  ) {
    this.policy = malformedPolicy(request);
    this.syntax = syntaxOf(request.options);
    this.times = timeParsers(request);
  }

  async infer(files: readonly InputFile[]): Promise<StructType> {
    const { mode, corruptColumn } = this.policy;
    const inference = new JsonInference(this.request.options, this.syntax, this.times);
    let needsCorruptColumn = false;
    for (const file of files) {
      let hasFaults = false;
      const steps = this.run(file, {
        take: (text) => inference.see(text),
        takeMalformed: () => (hasFaults = true),
        flush: () => hasFaults && mode === "PERMISSIVE",
        stride: MOST_BATCH_CELLS,
        // The other modes warn when the rows are read.
        malformed: mode === "FAILFAST" ? new MalformedRows(file.name, mode) : undefined,
      });
      for await (const isNeeded of steps) needsCorruptColumn ||= isNeeded;
    }
    const fields = [...inference.fields()];
    for (const path of inference.mixedFields)
      warn(`The field \`${path}\` has values of several kinds, so it is read as text.`);
    if (needsCorruptColumn && !fields.some(({ name }) => name === corruptColumn)) {
      const after = fields.findIndex(({ name }) => name > corruptColumn);
      fields.splice(
        after < 0 ? fields.length : after,
        0,
        new StructField(corruptColumn, StringType),
      );
    }
    if (fields.length === 0)
      warn(`${files[0].name} has no object with a field, so the table has no columns.`);
    return new StructType(fields);
  }

  async *scan(
    file: InputFile,
    schema: StructType,
    { columns, signal }: ScanRequest,
  ): AsyncGenerator<Batch> {
    const { mode, corruptColumn } = this.policy;
    const isDeclared = this.request.schema !== undefined;
    const wanted = columns.map((i) => schema.fields[i]);
    const corruptAt = wanted.findIndex(
      ({ name, dataType }) => name === corruptColumn && dataType === StringType,
    );
    // Whether a row is dropped or refused never depends on the columns asked for.
    const checksAll = isDeclared && (mode !== "PERMISSIVE" || corruptAt >= 0);
    const values = new JsonValues(this.times, isDeclared);
    const readRow = values.rowReader([
      ...new Set([...wanted, ...(checksAll ? schema.fields : [])]),
    ]);
    const held = heldAs(new StructType(wanted)) as StructType;
    const rows: unknown[][] = [];
    let before = 0;
    let isWellFormed = false;

    const batches = this.run(file, {
      take: (text) => {
        const cursor = new JsonCursor(text, this.syntax);
        [before, isWellFormed, values.misfit] = [rows.length, false, undefined];
        forEachObject(cursor, () => rows.push(readRow(cursor)));
        isWellFormed = true;
        if (values.misfit !== undefined) throw new JsonFault(values.misfit);
      },
      takeMalformed(text) {
        const partial = rows.splice(before);
        if (mode !== "PERMISSIVE") return;
        for (const row of isWellFormed ? partial : [[]]) {
          if (corruptAt >= 0) row[corruptAt] = text;
          rows.push(row);
        }
      },
      flush: () => ({ length: rows.length, columns: buildColumns(rows.splice(0), held) }),
      stride: Math.ceil(MOST_BATCH_CELLS / Math.max(1, wanted.length)),
      malformed: new MalformedRows(file.name, mode),
      signal,
    });
    for await (const batch of batches) if (batch.length > 0) yield batch;
  }

  private run<T>(file: InputFile, pass: Pass<T>): AsyncIterable<T> {
    const results = this.results(file, pass);
    return pass.malformed?.watch(results) ?? results;
  }

  private async *results<T>(file: InputFile, pass: Pass<T>): AsyncGenerator<T> {
    const { options } = this.request;
    const { stride, signal } = pass;
    const source = new TextInput(file, "JSON", this.encoding);
    for await (const { texts, lineOf } of jsonRecords(
      source,
      options.boolean("multiLine"),
      lineSepOption(options),
      signal,
    )) {
      for (let start = 0; start < texts.length; start += stride) {
        for (let i = start; i < Math.min(texts.length, start + stride); i++) {
          const fault = attempt(pass, texts[i]);
          if (!fault) continue;
          const { reason, isFatal } = fault;
          if (isFatal)
            throw new KindlingError(
              "JSON_LIMIT_EXCEEDED",
              `Cannot read ${file.name}: line ${await lineOf(i)} ${reason}.`,
            );
          pass.malformed?.add(1, { line: () => lineOf(i), reason, text: texts[i] });
        }
        await checkpoint(signal);
        yield pass.flush();
      }
    }
  }
}

function attempt(pass: Pass<unknown>, text: string): JsonFault | undefined {
  try {
    pass.take(text);
    return undefined;
  } catch (fault) {
    if (!(fault instanceof JsonFault)) throw fault;
    pass.takeMalformed(text);
    return fault;
  }
}

export async function jsonReader(
  files: readonly InputFile[],
  request: FormatRequest,
): Promise<FormatReader> {
  const table = new JsonTable(request, await encodingOption(request.options));
  const schema = request.schema ? asNullable(request.schema) : await table.infer(files);
  // Refuses a type that JSON cannot hold, before any row is asked for.
  new JsonValues(table.times, false).rowReader(schema.fields);
  return { schema, scan: (file, wanted) => table.scan(file, schema, wanted) };
}
