import { StructType } from "@kindling/columns";
import { describeValue } from "@kindling/columns/internal";
import { KindlingError } from "@kindling/core";
import { didYouMean } from "@kindling/core/internal";
import type { RowMapping } from "@kindling/sql/stage-contract";
import type { ColumnKind } from "./column-kinds.js";
import type { ExplainOptions, Explanation } from "./explain/explainer.js";
import { InputSchema } from "./input-schema.js";
import { namesOf, neededFor, withoutLabels } from "./scoring/pruning.js";
import { rowFunctionOf } from "./scoring/row-function.js";
import { RowInput } from "./scoring/row-input.js";

export interface ScorerOptions {
  /** The columns wanted. Work and inputs that only other columns need are left out. */
  readonly outputs?: readonly string[];
  /**
   * The schema of the training data, for the few stages that go by a column's exact type or its
   * metadata: the int 4 and the double 4 hash differently.
   */
  readonly schema?: StructType;
  /** Typical rows. `explain` measures a linear model from their mean, in place of the training data's. */
  readonly background?: Iterable<object>;
}

/** The columns that a model adds to a row. */
export type ScoredRow = Record<string, unknown>;

/** Applies a model to plain objects, one at a time. Get one from `model.scorer()`. */
export class Scorer {
  /** The columns that a row must have. */
  readonly inputs: readonly string[];
  /** The columns that `score` gives. */
  readonly outputs: readonly string[];
  private readonly readers: readonly RowInput[];
  private readonly mappings: readonly RowMapping[];
  private readonly apply: (row: object) => ScoredRow | null;
  /** The columns in which its models answer, each with the param that names it. */
  private readonly answers: [param: string, column: string][] = [];

  constructor(
    map: (input: InputSchema) => readonly RowMapping[],
    options: ScorerOptions = {},
    private readonly explainRow?: Scorer["explain"],
  ) {
    const kinds = new Map<string, readonly ColumnKind[]>();
    const labels = new Set<string>();
    const input = new InputSchema(new StructType(), {
      declared: options.schema,
      onInput(name, allowed) {
        const common = kinds.get(name)?.filter((kind) => allowed.includes(kind)) ?? [];
        if (allowed[0] !== "any" || !kinds.has(name))
          kinds.set(name, common.length > 0 ? common : allowed);
      },
      onStage: (stage) => {
        for (const param of ["predictionCol", "probabilityCol"].filter((name) =>
          stage.hasParam(name),
        ))
          this.answers.push([param, stage.getOrDefault(param)]);
        if (stage.hasParam("labelCol")) labels.add(stage.getOrDefault("labelCol"));
      },
    });
    const available = withoutLabels(map(input), labels);
    const remaining = new Set(input.schema.fieldNames);
    const made = [...new Set(available.flatMap(namesOf))].filter((name) => remaining.has(name));
    const { outputs = made } = options;
    if (!Array.isArray(outputs)) {
      const message = `A scorer's outputs must be an array of names, not ${describeValue(outputs)}.`;
      throw new KindlingError("INVALID_PARAMETER_VALUE", message);
    }
    this.outputs = [...new Set<string>(outputs)];
    for (const name of this.outputs.filter((wanted) => !made.includes(wanted))) {
      const message = `The model does not make a column \`${name}\`.${didYouMean(name, made, 3)}`;
      throw new KindlingError("UNRESOLVED_COLUMN.WITH_SUGGESTION", message);
    }

    const mappings = neededFor(available, this.outputs);
    this.inputs = [...kinds.keys()].filter((name) =>
      mappings.some(({ inputs }) => inputs.includes(name)),
    );
    this.readers = this.inputs.map(
      (name) => new RowInput(name, kinds.get(name) ?? [], this.inputs),
    );
    this.mappings = mappings;
    this.apply = rowFunctionOf(this.readers, mappings, this.outputs);
  }

  /** The columns that the model adds to a row, or `null` if a stage skips it. */
  score(row: object): ScoredRow | null {
    if (typeof row === "object" && row !== null) return this.apply(row);
    const message = `A row is an object with a key for each column, not ${describeValue(row ?? null)}.`;
    throw new KindlingError("DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE", message);
  }

  /**
   * What each column adds to a row's score, as SHAP values, or `null` if a stage skips the row. The
   * model must be a tree model, a linear model or a pipeline that ends in one.
   * @example
   * scorer.explain({ payment_type: "CRD", fare_amount: 12.5 })?.byColumn;
   */
  explain(row: object, options?: ExplainOptions): Explanation | null {
    return this.explainRow?.(row, options) ?? null;
  }

  /** One result for each row, in order. */
  scoreMany(rows: Iterable<object>): (ScoredRow | null)[] {
    return Array.from(rows, (row) => this.score(row));
  }
}
