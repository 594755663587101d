import { VectorType } from "@kindling/columns";
import type { Vector } from "@kindling/linalg";
import { MAX_DENSE_SIZE } from "@kindling/linalg/internal";
import { type ModelStorage, oneRow, struct } from "@kindling/pipeline/internal";

/** What a scaler learned: some vectors, each with a number for each feature. */
export type Statistics<Name extends string> = Readonly<Record<Name, Vector>>;

export function statisticsStorage<Name extends string>(
  ...names: Name[]
): ModelStorage<Statistics<Name>, unknown> {
  const schema = struct(Object.fromEntries(names.map((name) => [name, VectorType])));
  return oneRow<Statistics<Name>>(schema, (data, saved) => {
    const { size } = data[names[0]];
    if (size > MAX_DENSE_SIZE)
      throw saved.invalid(`it has more than ${MAX_DENSE_SIZE} features, the limit`);
    if (names.some((name) => data[name].size !== size))
      throw saved.invalid(`its ${names.join(" and ")} differ in size`);
  });
}
