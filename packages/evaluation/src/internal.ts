// The measures themselves, which evaluators, summaries and mllib's metrics share.
export * from "./metrics/binary-curves.js";
export * from "./metrics/confusion.js";
export * from "./metrics/multilabel.js";
export type * from "./metrics/outcomes.js";
export * from "./metrics/ranking.js";
export * from "./metrics/regression-errors.js";
export * from "./read-outcomes.js";
export * from "./summaries/binary-classification-summary.js";
export * from "./summaries/by-beta.js";
export * from "./summaries/by-class-count.js";
export * from "./summaries/classification-summary.js";
