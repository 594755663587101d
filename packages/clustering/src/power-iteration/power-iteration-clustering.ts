import { IntegerType, LongType, type StructField } from "@kindling/columns";
import {
  type Batch,
  buildColumn,
  type ColumnVector,
  intColumn,
  valuesOf,
} from "@kindling/columns/internal";
import type { Long, ProgressOptions } from "@kindling/core";
import { isLong, Monitor, quoted } from "@kindling/core/internal";
import {
  accessTo,
  type AnyDataFrame,
  asDataset,
  choiceParam,
  type Dataset,
  InputSchema,
  invalidValue,
  maxIter,
  modelFrame,
  Persistable,
  readBatches,
  stage,
  stringParam,
  struct,
  weightCol,
  weightsOf,
  withDefault,
} from "@kindling/pipeline/internal";
import { k } from "../params.js";
import { clusterGraph } from "./cluster-graph.js";

const params = {
  srcCol: stringParam("The column of the ids at one end of the edges.", { default: "src" }),
  dstCol: stringParam("The column of the ids at the other end.", { default: "dst" }),
  weightCol,
  k,
  maxIter: withDefault(maxIter, 20),
  initMode: choiceParam("What each vertex's value starts as.", ["random", "degree"], {
    default: "random",
  }),
};

function idsOf(parts: readonly ColumnVector[], { name, dataType }: StructField): Long[] {
  const ids = parts.flatMap((part) => valuesOf(part, dataType));
  const bad = ids.findIndex((id) => !isLong(id));
  if (bad >= 0) throw invalidValue("id", name, bad, ids[bad], "it must be a whole number");
  return ids as Long[];
}

/** SQL for the same on a cluster, where Spark takes only integer types and a bare cast would drop a fraction. */
function idsOnCluster({ name }: StructField): string {
  const column = quoted(name);
  const start = `The id in a row of \`${name}\` is `.replace(/['\\]/g, "\\$&");
  const message = `concat('${start}', coalesce(string(${column}), 'null'), ', but it must be a whole number.')`;
  return `if(${column} = try_cast(${column} AS bigint), bigint(${column}), raise_error(${message}))`;
}

/**
 * Clusters the vertices of a graph, given a row for each edge and, as its weight, the ends' similarity.
 * @example
 * await new PowerIterationClustering({ k: 3, weightCol: "similarity" }).assignClusters(edges).show();
 */
export class PowerIterationClustering extends stage(Persistable, {
  className: "org.apache.spark.ml.clustering.PowerIterationClustering",
  uidPrefix: "PowerIterationClustering",
  params,
}) {
  /** Each vertex's `id` and `cluster`. It checks the columns at once, and works at the first action. */
  assignClusters(dataset: AnyDataFrame, options?: ProgressOptions): Dataset {
    const { values, stageName } = this;
    return accessTo(dataset).whenAnalyzed(() => {
      const input = new InputSchema(dataset.schema).for(this);
      const names = [values.srcCol, values.dstCol, ...(values.weightCol ? [values.weightCol] : [])];
      const fields = names.map((name) => input.field(name, "number"));
      const schema = struct({ id: LongType, cluster: IntegerType });
      const { cluster } = accessTo(dataset);
      if (cluster) {
        const weight = fields[2] ? quoted(fields[2].name) : "1D";
        const edges = asDataset(dataset)
          .selectExpr(idsOnCluster(fields[0]), idsOnCluster(fields[1]), weight)
          .toDF("src", "dst", "weight");
        const counts = [values.k, values.maxIter].map(BigInt);
        const args = [edges, ...counts, values.initMode, ...edges.columns];
        const method = "powerIterationClusteringAssignClusters";
        return cluster.frame(schema, { method, args }, options);
      }
      const load = async (): Promise<Batch[]> => {
        const monitor = new Monitor(stageName, options);
        const batches = await readBatches(
          asDataset(dataset),
          fields.map(({ name }) => name),
          monitor.signal,
        );
        const parts = fields.map((_, index) => batches.map(({ columns }) => columns[index]));
        const [sources, targets] = [0, 1].map((end) => idsOf(parts[end], fields[end]));
        const weights = values.weightCol ? weightsOf(parts[2], fields[2].name) : undefined;
        const { ids, clusters } = await clusterGraph(
          { sources, targets, weights },
          values,
          monitor,
        );
        monitor.finish();
        return [
          {
            length: ids.length,
            columns: [buildColumn(ids, LongType, "id"), intColumn(clusters)],
          },
        ];
      };
      return modelFrame(schema, load, dataset);
    });
  }
}
