// The trees under the models, and the training core, for mllib and the exporters.
export { stagedLoss } from "./learners/loss-by-iteration.js";
export { gbtRegressorParams, randomForestClassifierParams } from "./params.js";
export { assembleAll } from "./structure/assemble.js";
export { Ensemble } from "./structure/ensemble.js";
export { LeafReader } from "./structure/leaf-reader.js";
export type { Loss } from "./structure/loss.js";
export { outline } from "./structure/outline.js";
export { smallerSide } from "./structure/split-tests.js";
export * from "./structure/tree.js";
export { boost } from "./training/boosting.js";
export { growForest } from "./training/forest.js";
export type * from "./training/settings.js";
export { scalaMapOrder } from "./training/tree-order.js";
