import { KindlingError } from "@kindling/core";
import type { Monitor } from "@kindling/core/internal";
import { type Dataset, Estimator, type InputSchema, stage } from "@kindling/pipeline/internal";
import { withUnpackedInstances } from "@kindling/pipeline/training";
import { principalComponentsOfRows } from "@kindling/stat/internal";
import { declareVectors } from "../vector-stage.js";
import { PCAModel } from "./model.js";
import { params } from "./params.js";

/**
 * Finds the `k` directions in which vectors vary most.
 * @example
 * const model = await new PCA({ inputCol: "features", outputCol: "reduced", k: 3 }).fit(df);
 */
export class PCA extends stage(Estimator<PCAModel>, {
  className: "org.apache.spark.ml.feature.PCA",
  uidPrefix: "pca",
  params,
}) {
  protected declare(input: InputSchema): void {
    declareVectors(this, input);
  }

  protected train(dataset: Dataset, monitor: Monitor): Promise<PCAModel> {
    const { inputCol, k } = this.values;
    return withUnpackedInstances(
      dataset,
      { featuresCol: inputCol },
      monitor,
      async ({ features }) => {
        if (k > features.numCols) {
          const message = `PCA's k is ${k}, but must be at most ${features.numCols}, the size of the vectors in \`${inputCol}\`.`;
          throw new KindlingError("INVALID_PARAMETER_VALUE", message);
        }
        return new PCAModel(await principalComponentsOfRows(features, k, monitor));
      },
    );
  }
}
