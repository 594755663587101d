// What stages are written with. Models import this, so nothing here may reach the engine or Wasm.
export type {
  MappedBatch,
  RowMapping,
  TrainingFacts,
  TypeOfValue,
} from "@kindling/sql/stage-contract";
export * from "./attributes.js";
export { COLUMN_KINDS, type ColumnKind } from "./column-kinds.js";
export { CompositeModel, partsOf } from "./composite-model.js";
export * from "./dataset.js";
export * from "./define.js";
export { eachValue } from "./each-value.js";
export { Estimator } from "./estimator.js";
export { Evaluator, type Measure } from "./evaluator.js";
export * from "./explain/attribution.js";
export { InputSchema } from "./input-schema.js";
export { sameSlotsMetadata, slotOf, sourceOf } from "./lineage.js";
export { load } from "./load.js";
export * from "./model.js";
export { modelNames, type NamedValues } from "./model-names.js";
export * from "./model-frame.js";
export * from "./params/param.js";
export * from "./params/param-spec.js";
export * from "./params/param-types.js";
export { definitionOf, Params, shortName, type StageDefinition } from "./params/params.js";
export * from "./params/shared-params.js";
export { readStageList, stageParam, writeStageList } from "./params/stage-params.js";
export * from "./persistence/json.js";
export { restoreParams } from "./persistence/load.js";
export { ModelFolder } from "./persistence/model-folder.js";
export { Persistable } from "./persistence/persistable.js";
export * from "./persistence/registry.js";
export { metadataOf, type StageSink, writeStage } from "./persistence/save.js";
export * from "./persistence/storage.js";
export { PipelineModel } from "./pipeline-model.js";
export * from "./predictors/classification-model.js";
export * from "./predictors/feature-model.js";
export * from "./predictors/predictor.js";
export * from "./predictors/regression-model.js";
export * from "./predictors/scores.js";
export * from "./predictors/training-summary.js";
export * from "./read-numbers.js";
export { type InputOutline, outlineOf } from "./scoring/outline.js";
export { Transformer } from "./transformer.js";
export * from "./trials.js";
export * from "./vector-input.js";
