import type { Long } from "@kindling/core";
import { partitionSeed, rangeSampler, toSeed } from "@kindling/core/internal";
import { DenseVector, SparseVector, type Vector } from "@kindling/linalg";
import type { RDD, SparkContext } from "@kindling/sql";
import { checkRdd, elementArrays, rddOfArrays, sessionOf } from "@kindling/sql/internal";
import { checkContext, checkWhole } from "./checks.js";
import { LabeledPoint } from "./labeled-point.js";
import { pointFrame } from "./points.js";
import { Vectors } from "./vectors.js";

/** Tools for preparing data. */
export class MLUtils {
  /**
   * The points of a LIBSVM file, with sparse features. Nothing is read before an action.
   * @param numFeatures The vectors' size. By default it is the largest index in the file.
   */
  static loadLibSVMFile(
    sc: SparkContext,
    path: string,
    numFeatures = -1,
    _minPartitions?: number,
  ): RDD<LabeledPoint> {
    checkContext(sc, "loadLibSVMFile");
    let size = numFeatures;
    return rddOfArrays(sc, async function* (signal) {
      const table = await sessionOf(sc)
        .read.format("libsvm")
        .option("numFeatures", size)
        .load(path);
      // Measuring the file takes a pass of its own, which later actions are spared.
      size = Number(table.schema.fields[1].metadata.numFeatures);
      for await (const rows of elementArrays(table.rdd, signal))
        yield rows.map((row) => new LabeledPoint(row.label as number, row.features as Vector));
    });
  }

  /** Writes a folder of LIBSVM text. */
  static async saveAsLibSVMFile(data: RDD<LabeledPoint>, dir: string): Promise<void> {
    const table = pointFrame(data, "saveAsLibSVMFile").select("label", "features");
    await table.write.format("libsvm").save(dir);
  }

  /** The points that `saveAsTextFile` wrote. */
  static loadLabeledPoints(
    sc: SparkContext,
    path: string,
    _minPartitions?: number,
  ): RDD<LabeledPoint> {
    checkContext(sc, "loadLabeledPoints");
    return sc.textFile(path).map((line) => LabeledPoint.parse(line));
  }

  /** The vectors that `saveAsTextFile` wrote. */
  static loadVectors(sc: SparkContext, path: string, _minPartitions?: number): RDD<Vector> {
    checkContext(sc, "loadVectors");
    return sc.textFile(path).map((line) => Vectors.parse(line));
  }

  /** The vector with a 1 added at its end. */
  static appendBias(vector: Vector): Vector {
    const values = [...vector.values, 1];
    return vector instanceof SparseVector
      ? new SparseVector(vector.size + 1, [...vector.indices, vector.size], values)
      : new DenseVector(values);
  }

  /**
   * Deals the elements into folds, as Spark does on one partition.
   * @returns For each fold, the elements outside it and those in it.
   */
  static kFold<T>(
    rdd: RDD<T>,
    numFolds: number,
    seed: Long,
  ): [training: RDD<T>, validation: RDD<T>][] {
    checkRdd(rdd, "kFold", "elements");
    checkWhole("numFolds", numFolds, { min: 1 });
    const first = partitionSeed(toSeed(seed));
    return Array.from({ length: numFolds }, (_, fold) => {
      // Spark computes the bounds as floats.
      const [lower, upper] = [fold, fold + 1].map((edge) => Math.fround(edge / numFolds));
      const side = (isInside: boolean): RDD<T> =>
        rddOfArrays(rdd.sparkContext, async function* (signal) {
          const takes = rangeSampler(lower, upper, first);
          for await (const array of elementArrays(rdd, signal))
            yield array.filter(() => takes() === Number(isInside));
        });
      return [side(false), side(true)];
    });
  }
}
