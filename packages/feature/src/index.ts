import { registerStages } from "@kindling/pipeline/internal";
import { stages } from "./stages.js";

export { Binarizer } from "./binarizer.js";
export { Bucketizer } from "./bucketizer.js";
export { CountVectorizer } from "./count-vectorizer/estimator.js";
export { CountVectorizerModel } from "./count-vectorizer/model.js";
export { IDF } from "./idf/estimator.js";
export { IDFModel } from "./idf/model.js";
export { Imputer } from "./imputer/estimator.js";
export { ImputerModel } from "./imputer/model.js";
export { IndexToString } from "./index-to-string.js";
export { LabeledPoint } from "./labeled-point.js";
export { BucketedRandomProjectionLSH, MinHashLSH } from "./lsh/estimators.js";
export { BucketedRandomProjectionLSHModel, MinHashLSHModel } from "./lsh/models.js";
export { OneHotEncoder } from "./one-hot-encoder/estimator.js";
export { OneHotEncoderModel } from "./one-hot-encoder/model.js";
export { PCA } from "./pca/estimator.js";
export { PCAModel } from "./pca/model.js";
export { QuantileDiscretizer } from "./quantile-discretizer.js";
export { RFormula } from "./r-formula/estimator.js";
export { RFormulaModel } from "./r-formula/model.js";
export { MaxAbsScaler, MinMaxScaler, RobustScaler, StandardScaler } from "./scalers/estimators.js";
export {
  MaxAbsScalerModel,
  MinMaxScalerModel,
  RobustScalerModel,
  StandardScalerModel,
} from "./scalers/models.js";
export {
  ChiSqSelector,
  UnivariateFeatureSelector,
  VarianceThresholdSelector,
} from "./selectors/estimators.js";
export {
  ChiSqSelectorModel,
  UnivariateFeatureSelectorModel,
  VarianceThresholdSelectorModel,
} from "./selectors/models.js";
export { SQLTransformer } from "./sql-transformer.js";
export { StringIndexer } from "./string-indexer/estimator.js";
export { StringIndexerModel } from "./string-indexer/model.js";
export { TargetEncoder } from "./target-encoder/estimator.js";
export { TargetEncoderModel } from "./target-encoder/model.js";
export { FeatureHasher } from "./text/feature-hasher.js";
export { HashingTF } from "./text/hashing-tf.js";
export { NGram } from "./text/n-gram.js";
export { RegexTokenizer } from "./text/regex-tokenizer.js";
export { StopWordsRemover } from "./text/stop-words-remover.js";
export { Tokenizer } from "./text/tokenizer.js";
export { VectorAssembler } from "./vector-assembler/transformer.js";
export { VectorIndexer } from "./vector-indexer/estimator.js";
export { VectorIndexerModel } from "./vector-indexer/model.js";
export { DCT } from "./vectors/dct.js";
export { ElementwiseProduct } from "./vectors/elementwise-product.js";
export { Interaction } from "./vectors/interaction.js";
export { Normalizer } from "./vectors/normalizer.js";
export { PolynomialExpansion } from "./vectors/polynomial-expansion.js";
export { VectorSizeHint } from "./vectors/vector-size-hint.js";
export { VectorSlicer } from "./vectors/vector-slicer.js";
export { Word2Vec } from "./word2vec/estimator.js";
export { Word2VecModel } from "./word2vec/model.js";

registerStages(stages);
