export * from "./build-column.js";
export * from "./column-vector.js";
export * from "./concat.js";
export { type IntervalUnit, isIntegral, isNumeric, isSameType } from "./data-type.js";
export * from "./dictionary.js";
export * from "./read-values.js";
export * from "./resident-vectors.js";
export * from "./take.js";
export * from "./type-json.js";
