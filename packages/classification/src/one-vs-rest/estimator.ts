import { type Monitor, quoted, warn } from "@kindling/core/internal";
import {
  attributeMetadata,
  attributeOf,
  type ClassificationModel,
  type Dataset,
  emptyInput,
  intParam,
  Predictor,
  readCategories,
  shortName,
  stage,
} from "@kindling/pipeline/internal";
import { countClassesIn } from "@kindling/pipeline/training";
import { col } from "@kindling/sql";
import { MAX_CLASSES } from "../class-weights.js";
import { OneVsRestModel } from "./model.js";
import { params } from "./params.js";

const parallelism = intParam(
  "How many models a cluster fits at once. In process, each in turn has every core.",
  { min: 1, default: 1 },
);

const BINARY = attributeMetadata({ type: "binary", name: "label" });

/**
 * Makes a classifier of many classes from one of two, by fitting it to tell each class from the rest.
 * @example
 * const model = await new OneVsRest({ classifier: new LinearSVC({ regParam: 0.1 }) }).fit(train);
 */
export class OneVsRest extends stage(Predictor<OneVsRestModel>, {
  className: "org.apache.spark.ml.classification.OneVsRest",
  uidPrefix: "oneVsRest",
  params: { ...params, parallelism },
}) {
  protected async train(dataset: Dataset, monitor: Monitor): Promise<OneVsRestModel> {
    const { classifier, featuresCol, labelCol, predictionCol } = this.values;
    const weightCol = this.usableWeightCol();
    const input = this.inputOf(dataset);
    const names = [labelCol, featuresCol, weightCol].flatMap((name) =>
      name ? [input.field(name, "any").name] : [],
    );
    const label = input.field(labelCol, "number");
    const rows = dataset.select(...[...new Set(names)].map(quoted)).cache();
    try {
      const { values: labels, rowOf } = await readCategories(
        rows,
        "label",
        label.name,
        monitor.signal,
      );
      if (labels.length === 0) throw emptyInput(this.stageName);
      const numClasses = countClassesIn(labels, label, { inferAtMost: MAX_CLASSES }, rowOf);

      const models: ClassificationModel[] = [];
      for (let k = 0; k < numClasses; k++) {
        // Spark's name for the column, which its saved models hold.
        const isClass = `mc2b$${k}`;
        const flags = col(quoted(label.name)).equalTo(k).cast("double");
        const params = { featuresCol, predictionCol, labelCol: isClass, weightCol };
        const relabeled = rows.withColumn(isClass, flags).withMetadata(isClass, BINARY);
        models.push(
          (await classifier.fit(relabeled, {
            ...monitor.part(k, numClasses),
            params,
          })) as ClassificationModel,
        );
      }
      const attribute = attributeOf(label);
      const isCategory = attribute !== undefined && attribute.type !== "numeric";
      const labelMetadata = attributeMetadata(
        isCategory ? attribute : { type: "nominal", name: "label", numValues: numClasses },
      );
      return new OneVsRestModel({ models, labelMetadata });
    } finally {
      rows.unpersist();
    }
  }

  private usableWeightCol(): string | undefined {
    const { classifier, weightCol } = this.values;
    if (!weightCol) return undefined;
    if (classifier.hasParam("weightCol")) return weightCol;
    warn(`${shortName(classifier.className)} takes no weights, so OneVsRest ignores weightCol.`);
    return undefined;
  }
}
