// The statistics without their DataFrames, for estimators and for `mllib`.
export { correlationMatrix, gramian, sampleCovariance } from "./covariance.js";
export { anovaPValues, chiSquareTail, chiSquareTests, fValuePValues } from "./feature-tests.js";
export { kolmogorovSmirnov } from "./kolmogorov-smirnov.js";
export { cdfOf } from "./kolmogorov-smirnov-test.js";
export {
  principalComponents,
  principalComponentsOfRows,
  singularValues,
} from "./principal-components.js";
export { VectorSummary } from "./vector-summary.js";
