import { StructField, StructType } from "@kindling/columns";
import { warn } from "@kindling/core/internal";
import type { FormatReader, FormatRequest, InputFile } from "../format.js";
import { asNullable } from "../nullable.js";
import { encodingOption, UTF8 } from "../text/encoding.js";
import { malformedPolicy } from "../text/malformed-rows.js";
import { TextInput } from "../text/text-input.js";
import { unsupportedColumn } from "../text/text-output.js";
import { CsvFile } from "./csv-file.js";
import { dialectOf } from "./dialect.js";
import { columnNames, placeColumns, type Placement } from "./header.js";
import { KeptRows } from "./kept-rows.js";
import { Kind } from "./layout.js";
import { parseWindow } from "./parse-window.js";
import { type Reading, Readings } from "./readings.js";
import { soundBatches } from "./row-faults.js";
import { declaredReadings, inferredReadings } from "./survey.js";

/** The files of one table, each looked at once. */
class CsvTable {
  /** The names of the columns that the files hold. */
  names: readonly string[] | undefined;
  private readonly opened = new WeakMap<InputFile, CsvFile>();

  constructor(
    private readonly files: readonly InputFile[],
    private readonly request: FormatRequest,
    private readonly encoding: string | undefined,
  ) {}

  /** The first file that is not empty. */
  async first(): Promise<CsvFile | undefined> {
    for (const input of this.files) {
      const file = await this.open(input);
      if (file.firstRow.length > 0) return file;
    }
    return undefined;
  }

  async place(input: InputFile): Promise<{ file: CsvFile; placement: Placement }> {
    const { options, schema } = this.request;
    const file = await this.open(input);
    const rules = {
      isDeclared: schema !== undefined,
      checksHeader: options.boolean("enforceSchema") === false,
    };
    return { file, placement: placeColumns(file, this.names ?? [], rules) };
  }

  async *placed(): AsyncGenerator<{ file: CsvFile; placement: Placement }> {
    for (const input of this.files) yield await this.place(input);
  }

  private async open(input: InputFile): Promise<CsvFile> {
    const { options } = this.request;
    const settings = {
      options,
      dialect: dialectOf(this.request),
      hasHeader: options.boolean("header") ?? false,
      width: this.names?.length,
    };
    const file =
      this.opened.get(input) ??
      (await CsvFile.open(new TextInput(input, "CSV", this.encoding), settings));
    this.opened.set(input, file);
    return file;
  }
}

function settleDeclared(
  table: CsvTable,
  fields: readonly StructField[],
  readings: Readings,
): Promise<Reading[]> {
  const unfit = fields.find(({ dataType }) => readings.of(dataType).length === 0);
  if (unfit) throw unsupportedColumn("CSV", unfit, "Read it as a string.");
  table.names = fields.map(({ name }) => name);
  return declaredReadings(
    () => table.placed(),
    fields.map(({ dataType }) => dataType),
    readings,
  );
}

async function settleInferred(
  table: CsvTable,
  { options }: FormatRequest,
  readings: Readings,
  kept: KeptRows,
): Promise<Reading[]> {
  const first = await table.first();
  if (!first) return [];
  const names = columnNames(first);
  table.names = names;
  const chosen = await inferredReadings(
    () => table.placed(),
    first,
    names,
    options,
    readings,
    kept,
  );
  table.names = names.slice(0, chosen.length);
  return chosen;
}

export async function csvReader(
  files: readonly InputFile[],
  request: FormatRequest,
): Promise<FormatReader> {
  const { options, schema: declared } = request;
  const { isForgiving } = dialectOf(request);
  const { mode, corruptColumn } = malformedPolicy(request);
  const readings = new Readings(request, isForgiving);
  const kept = new KeptRows(
    files.reduce((sum, { size }) => sum + size, 0),
    readings,
  );
  const table = new CsvTable(
    files,
    request,
    (await encodingOption(options)) ?? (isForgiving ? undefined : UTF8),
  );

  // The column for the text of malformed rows is not in the files.
  const corruptAt = declared?.fieldNames.indexOf(corruptColumn) ?? -1;
  const stored = declared?.fields.filter((_, i) => i !== corruptAt);
  const chosen = await (stored
    ? settleDeclared(table, stored, readings)
    : settleInferred(table, request, readings, kept));
  const names = table.names ?? [];
  if (!declared && names.length === 0)
    warn(`${files[0].name} is empty, so the table has no columns.`);

  return {
    schema: declared
      ? asNullable(declared)
      : new StructType(names.map((name, i) => new StructField(name, chosen[i].type))),
    async *scan(input, { columns, signal }) {
      const { file, placement } = await table.place(input);
      const wanted = columns.map((i) =>
        i === corruptAt ? -1 : corruptAt >= 0 && i > corruptAt ? i - 1 : i,
      );
      // Unlike in Spark, whether a row is dropped or refused never depends on the columns asked for.
      const checksAll = declared && (mode !== "PERMISSIVE" || wanted.includes(-1));
      const checked = checksAll
        ? [...chosen.keys()].filter((i) => chosen[i].kind !== Kind.text)
        : [];
      const parsed = [...new Set([...wanted, ...checked])].filter((i) => i >= 0);
      const places = new Map(parsed.map((i, place) => [i, place]));
      const plan = {
        columns: parsed.map((i) => ({
          name: names[i],
          position: placement.positions[i],
          reading: chosen[i],
        })),
        wanted: wanted.map((i) => places.get(i) ?? -1),
        width: placement.width,
        readings,
      };
      const windows =
        kept.windowsOf(file, wanted, signal) ??
        file.scan(parsed.length, signal, (records) => parseWindow(file, records, plan));
      yield* soundBatches(file, mode, windows);
    },
  };
}
