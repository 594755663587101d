import { describeValue } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { messageOf } from "@kindling/core/internal";
import { COLUMN_KINDS, type ColumnKind, describeKinds } from "../column-kinds.js";

/** One of the columns that a scorer reads from a row. */
export class RowInput {
  readonly takesNumbers: boolean;
  readonly takesStrings: boolean;

  /** @param all The names of all the scorer's inputs, for messages. */
  constructor(
    readonly name: string,
    readonly kinds: readonly ColumnKind[],
    private readonly all: readonly string[],
  ) {
    this.takesNumbers = kinds.includes("number") || kinds.includes("any");
    this.takesStrings = kinds.includes("string") || kinds.includes("any");
  }

  /** A row's value, as row functions take it. */
  read(row: object): unknown {
    const value = (row as Record<string, unknown>)[this.name];
    if (
      typeof value === "number" ? this.takesNumbers : typeof value === "string" && this.takesStrings
    )
      return value;
    return this.admit(value === undefined ? this.readLoosely(row) : value);
  }

  private admit(value: unknown): unknown {
    if (value === null) return null;
    const refusal = (found: string): KindlingError =>
      new KindlingError(
        "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
        `The model needs ${describeKinds(this.kinds)} in \`${this.name}\`, but the row has ${found}`,
      );
    try {
      for (const kind of this.kinds) {
        const admitted = COLUMN_KINDS[kind].admit(value);
        if (admitted !== undefined) return admitted;
      }
    } catch (error) {
      throw refusal(`a faulty vector. ${messageOf(error)}`);
    }
    throw refusal(`${describeValue(value)}.`);
  }

  /** Matches a name in any case, as a DataFrame would. A key that holds `undefined` is a null. */
  private readLoosely(row: object): unknown {
    const wanted = this.name.toLowerCase();
    const key = Object.keys(row).find((other) => other.toLowerCase() === wanted);
    if (key !== undefined) return (row as Record<string, unknown>)[key] ?? null;
    throw new KindlingError(
      "UNRESOLVED_COLUMN.WITH_SUGGESTION",
      `The row has no \`${this.name}\`. The model reads ${this.all.join(", ")}; give null for a missing value.`,
    );
  }
}
