import { DoubleType, StructType, VectorType } from "@kindling/columns";
import {
  type ColumnVector,
  denseVectorColumn,
  doubleColumn,
  doublesOf,
  type VectorColumn,
} from "@kindling/columns/internal";
import { indexOfLargest } from "@kindling/core/internal";
import { DenseVector, type Vector } from "@kindling/linalg";
import {
  accessTo,
  attributeMetadata,
  blended,
  type Dataset,
  groupMetadata,
  type InputSchema,
  jsonDouble,
  Model,
  model,
  predictionCol,
  ProbabilisticClassificationModel,
  probabilityCol,
  rawPredictionCol,
  RegressionModel,
  type RowMapping,
  type SavedStage,
  Transformer,
} from "@kindling/pipeline/internal";

interface Blend {
  readonly members: readonly Model[];
  /** They add up to 1, except that a booster and the line whose residuals it learned each have their trial's whole weight. */
  readonly weights: readonly number[];
}

const MOST_MEMBERS = 1000;

/** How many classes a member has: 0 if it predicts a number, and NaN if it can be no member. */
function classesOf(member: Model): number {
  if (member instanceof ProbabilisticClassificationModel) return member.numClasses;
  return member instanceof RegressionModel ? 0 : NaN;
}

async function read(saved: SavedStage): Promise<Blend> {
  const { weights } = saved.metadata;
  if (!Array.isArray(weights) || weights.length > MOST_MEMBERS || !weights.every(Number.isFinite))
    throw saved.invalid(`its weights are not a list of at most ${MOST_MEMBERS} numbers`);
  const members: Model[] = [];
  for (const index of weights.keys()) members.push(await saved.stage(`members/${index}`, Model));
  if (
    members.length === 0 ||
    !members.every((member) => classesOf(member) === classesOf(members[0]))
  )
    throw saved.invalid("its members do not all predict the same kind of thing");
  return { members, weights: weights as number[] };
}

function weightedSum(
  parts: readonly ArrayLike<number>[],
  weights: readonly number[],
): Float64Array {
  const sum = new Float64Array(parts[0].length);
  parts.forEach((part, member) => {
    for (let i = 0; i < sum.length; i++) sum[i] += weights[member] * part[i];
  });
  return sum;
}

/** The weighted mean of several models' predictions or probabilities. Its raw prediction is its probability. */
export class BlendModel extends model(Model<Blend>, {
  className: "kindling.ml.automl.BlendModel",
  uidPrefix: "blend",
  params: { predictionCol, probabilityCol, rawPredictionCol },
  storage: {
    write: ({ members, weights }) => ({
      metadata: { weights: weights.map(jsonDouble) },
      stages: Object.fromEntries(members.map((member, index) => [`members/${index}`, member])),
    }),
    read,
  },
}) {
  /** The fitted learners. Each reads its own column of features. */
  get members(): readonly Model[] {
    return this.data.members;
  }

  get weights(): readonly number[] {
    return this.data.weights;
  }

  /** @internal */
  get [blended](): Blend {
    return this.data;
  }

  protected map(input: InputSchema): RowMapping[] {
    const numClasses = classesOf(this.members[0]);
    const inputs = this.memberColumns;
    const own = this.members.flatMap((member, i) => {
      const columns =
        numClasses > 0
          ? { predictionCol: "", rawPredictionCol: "", probabilityCol: inputs[i] }
          : { predictionCol: inputs[i] };
      return Transformer.mappingsOf(member.copy(columns), input);
    });
    input
      .for(this)
      .reset(new StructType(input.schema.fields.filter(({ name }) => !inputs.includes(name))));
    return [
      ...own,
      { inputs, ...(numClasses > 0 ? this.classify(input, numClasses) : this.regress(input)) },
    ];
  }

  protected override applyTo(dataset: Dataset): Dataset {
    return accessTo(super.applyTo(dataset)).drop(this.memberColumns);
  }

  private get memberColumns(): string[] {
    return this.members.map((_, index) => `${this.uid}_${index}`);
  }

  private regress(input: InputSchema): Omit<RowMapping, "inputs"> {
    const { weights } = this;
    return {
      outputs: [input.output(this.values.predictionCol, DoubleType)],
      row: (values) => [
        weights.reduce((sum, weight, i) => sum + weight * (values[i] as number), 0),
      ],
      batch: (columns) => ({
        columns: [doubleColumn(weightedSum(columns.map(doublesOf), weights))],
      }),
    };
  }

  private classify(input: InputSchema, size: number): Omit<RowMapping, "inputs"> {
    const { rawPredictionCol, probabilityCol, predictionCol } = this.values;
    const { weights } = this;
    const vectors = [rawPredictionCol, probabilityCol].filter((name) => name !== "");
    const flat = (column: ColumnVector): Float64Array => {
      const { values, offsets, length } = column as VectorColumn;
      return values.subarray(offsets[0], offsets[length]);
    };
    return {
      outputs: [
        ...vectors.map((name) => input.output(name, VectorType, groupMetadata({ size }))),
        input.output(
          predictionCol,
          DoubleType,
          attributeMetadata({ type: "nominal", numValues: size }),
        ),
      ],
      row(values) {
        const mean = weightedSum(
          values.map((vector) => (vector as Vector).values),
          weights,
        );
        return [...vectors.map(() => new DenseVector(mean)), indexOfLargest(mean, 0, size)];
      },
      batch(columns) {
        const [mean, { length }] = [weightedSum(columns.map(flat), weights), columns[0]];
        const classes = new Float64Array(length).map((_, row) =>
          indexOfLargest(mean, row * size, size),
        );
        return {
          columns: [...vectors.map(() => denseVectorColumn(mean, length)), doubleColumn(classes)],
        };
      },
    };
  }
}
