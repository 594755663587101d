// Turns a param table into a base class with typed options, setters, getters and loading.
import type { Model } from "./model.js";
import type { Param } from "./params/param.js";
import type { Options, ParamTable, ValueOf, Values } from "./params/param-spec.js";
import type { Params, StageDefinition } from "./params/params.js";
import type { ModelStorage } from "./persistence/storage.js";
import type { Persistable } from "./persistence/persistable.js";

declare abstract class HasValues<Table extends ParamTable> {
  /** The params' values. */
  protected get values(): Values<Table>;
}

type Name<Table> = keyof Table & string;

/** `regParam`, `setRegParam` and `getRegParam`, for each param of a table. */
export type ParamAccess<Table extends ParamTable> = HasValues<Table> & {
  readonly [N in keyof Table]: Param<ValueOf<Table[N]>>;
} & {
  [N in Name<Table> as `set${Capitalize<N>}`]: <Self>(this: Self, value: ValueOf<Table[N]>) => Self;
} & {
  [N in Name<Table> as `get${Capitalize<N>}`]: () => ValueOf<Table[N]>;
};

/** What `stage` and `model` give: a class to extend. */
export type StageClass<Base, Table extends ParamTable, Leading extends unknown[]> = Pick<
  typeof Persistable,
  "definition" | "load" | "read"
> &
  (abstract new (
    ...args: [...Leading, options?: Options<Table> | string]
  ) => Base & ParamAccess<Table>);

type WithValues = Params & { readonly values: Values<ParamTable> };

/** Classes share these, since hundreds of params are defined whenever the library is imported. */
const accessors = new Map<string, PropertyDescriptorMap>();

function accessTo(name: string): PropertyDescriptorMap {
  const known = accessors.get(name);
  if (known) return known;
  const capitalized = name[0].toUpperCase() + name.slice(1);
  const method = (value: unknown): PropertyDescriptor => ({
    value,
    writable: true,
    configurable: true,
  });
  const members = {
    [name]: {
      configurable: true,
      get(this: Params) {
        return this.getParam(name);
      },
    },
    [`set${capitalized}`]: method(function (this: Params, value: unknown) {
      return this.set(name, value);
    }),
    [`get${capitalized}`]: method(function (this: WithValues) {
      return this.values[name] ?? this.getOrDefault(name);
    }),
  };
  accessors.set(name, members);
  return members;
}

function derive(Base: unknown, definition: StageDefinition): unknown {
  abstract class Defined extends (Base as typeof Params) {
    static override readonly definition = definition;

    protected get values(): Values<ParamTable> {
      return this.valuesOf(definition.params);
    }
  }
  for (const name of Object.keys(definition.params))
    Object.defineProperties(Defined.prototype, accessTo(name));
  return Defined;
}

/**
 * The base class of a transformer, an estimator or an evaluator.
 * @example
 * class Binarizer extends stage(Transformer, { className, uidPrefix: "binarizer", params }) {}
 */
export function stage<Base extends Params, Table extends ParamTable>(
  base: abstract new () => Base,
  definition: StageDefinition<Table>,
): StageClass<Base, Table, []> {
  return derive(base, definition) as StageClass<Base, Table, []>;
}

/** The base class of a model, which is made from what was learned and saved as `storage` says. */
export function model<Data, Base extends Model<Data>, Table extends ParamTable>(
  base: abstract new (data: Data) => Base,
  definition: Omit<StageDefinition<Table>, "storage"> & {
    readonly storage: NoInfer<ModelStorage<Data, Base & ParamAccess<Table>>>;
  },
): StageClass<Base, Table, [data: Data]> {
  return derive(base, definition) as StageClass<Base, Table, [data: Data]>;
}
