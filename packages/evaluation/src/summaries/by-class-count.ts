import { KindlingError } from "@kindling/core";
import type { Dataset } from "@kindling/pipeline/internal";
import { BinaryClassificationSummary } from "./binary-classification-summary.js";
import { ClassificationSummary, type SummaryColumns } from "./classification-summary.js";

/** A summary with curves if there are two classes. With more, reading its `asBinary` is an error. */
export function summaryOfClasses(
  numClasses: number,
  predictions: Dataset,
  columns: SummaryColumns & { readonly scoreCol: string },
): ClassificationSummary {
  const Summary = numClasses > 2 ? ClassificationSummary : BinaryClassificationSummary;
  const summary = new Summary(predictions, columns);
  return Object.defineProperty(summary, "asBinary", {
    get() {
      if (numClasses <= 2) return summary;
      const message = `A binary summary needs two classes, but the model has ${numClasses} classes. Use its plain summary.`;
      throw new KindlingError("UNSUPPORTED_OPERATION", message);
    },
  });
}
