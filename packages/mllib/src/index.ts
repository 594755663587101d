export * from "@kindling/evaluation/rdd-metrics";
export {
  DenseMatrix,
  DenseVector,
  type Matrix,
  SparseMatrix,
  SparseVector,
  type Vector,
} from "@kindling/linalg";
export { BisectingKMeans, BisectingKMeansModel } from "./clustering/bisecting-k-means.js";
export { DistributedLDAModel } from "./clustering/distributed-lda-model.js";
export {
  GaussianMixture,
  GaussianMixtureModel,
  MultivariateGaussian,
} from "./clustering/gaussian-mixture.js";
export { KMeans, KMeansModel } from "./clustering/k-means.js";
export { EMLDAOptimizer, LDA, OnlineLDAOptimizer } from "./clustering/lda.js";
export { type LDAModel, LocalLDAModel } from "./clustering/lda-model.js";
export {
  type Assignment,
  PowerIterationClustering,
  PowerIterationClusteringModel,
} from "./clustering/power-iteration.js";
export { ChiSqSelector, ChiSqSelectorModel } from "./feature/chi-sq-selector.js";
export { HashingTF } from "./feature/hashing-tf.js";
export { IDF, IDFModel } from "./feature/idf.js";
export { StandardScaler, StandardScalerModel } from "./feature/standard-scaler.js";
export { ElementwiseProduct, Normalizer, PCA, PCAModel } from "./feature/transformers.js";
export type { VectorTransformer } from "./feature/vector-transformer.js";
export { Word2Vec, Word2VecModel } from "./feature/word2vec.js";
export { AssociationRules, FreqItemset, type Rule } from "./fpm/association-rules.js";
export { FPGrowth, FPGrowthModel } from "./fpm/fp-growth.js";
export { type FreqSequence, PrefixSpan, PrefixSpanModel } from "./fpm/prefix-span.js";
export { IsotonicRegression, IsotonicRegressionModel } from "./isotonic-regression.js";
export { LabeledPoint } from "./labeled-point.js";
export type { GeneralizedLinearAlgorithm } from "./linear/algorithm.js";

export { LogisticRegressionModel, SVMModel } from "./linear/classification-models.js";
export { LogisticRegressionWithLBFGS } from "./linear/logistic-lbfgs.js";
export type { GeneralizedLinearModel } from "./linear/model.js";

export {
  LassoModel,
  LinearRegressionModel,
  RidgeRegressionModel,
} from "./linear/regression-models.js";
export {
  LassoWithSGD,
  LinearRegressionWithSGD,
  LogisticRegressionWithSGD,
  RidgeRegressionWithSGD,
  SVMWithSGD,
} from "./linear/sgd.js";
export { BlockMatrix } from "./matrices/block-matrix.js";
export { CoordinateMatrix, MatrixEntry } from "./matrices/coordinate-matrix.js";
export type { DistributedMatrix } from "./matrices/distributed-matrix.js";
export { IndexedRow, IndexedRowMatrix } from "./matrices/indexed-row-matrix.js";
export { Matrices } from "./matrices/matrices.js";
export {
  type QRDecomposition,
  RowMatrix,
  type SingularValueDecomposition,
} from "./matrices/row-matrix.js";
export { MLUtils } from "./ml-utils.js";
export { NaiveBayes, NaiveBayesModel } from "./naive-bayes.js";
export { GradientDescent } from "./optimization/gradient-descent.js";
export {
  type Gradient,
  HingeGradient,
  LeastSquaresGradient,
  LogisticGradient,
} from "./optimization/gradients.js";
export { LBFGS } from "./optimization/lbfgs.js";
export type { Optimizer } from "./optimization/optimizer.js";
export {
  L1Updater,
  SimpleUpdater,
  SquaredL2Updater,
  type Updater,
} from "./optimization/updaters.js";
export { RandomRDDs } from "./random-rdds.js";
export { ALS } from "./recommendation/als.js";
export { MatrixFactorizationModel } from "./recommendation/model.js";
export { Rating } from "./recommendation/rating.js";
export { KernelDensity } from "./stat/kernel-density.js";
export { Statistics } from "./stat/statistics.js";
export {
  MultivariateOnlineSummarizer,
  type MultivariateStatisticalSummary,
} from "./stat/summary.js";
export type { ChiSqTestResult, KolmogorovSmirnovTestResult } from "./stat/test-results.js";
export {
  AbsoluteError,
  Algo,
  BoostingStrategy,
  type CategoricalFeaturesInfo,
  Entropy,
  Gini,
  type Impurity,
  LogLoss,
  type Loss,
  QuantileStrategy,
  SquaredError,
  Strategy,
  Variance,
} from "./tree/configuration.js";
export { DecisionTree, GradientBoostedTrees, RandomForest } from "./tree/learners.js";
export { DecisionTreeModel, GradientBoostedTreesModel, RandomForestModel } from "./tree/models.js";
export { FeatureType, type Node, type Split } from "./tree/old-form.js";
export { Vectors } from "./vectors.js";
