// Reads the Parquet that Spark writes by default into objects, with no Wasm and in little code. It is
// for the tables of a saved model, which a new process must get through before the JIT is warm.
import { CutShort, Damaged, Unsupported } from "../faults.js";
import {
  type ColumnMetadata,
  Converted,
  FileMetadata,
  MAX_SCHEMA_DEPTH,
  Repetition,
  type SchemaElement,
} from "../metadata.js";
import { ThriftReader } from "../read/thrift-reader.js";
import { Leaf, type Levels } from "./leaf.js";
import { numbersOf, type StoredNumbers } from "./numbers.js";

export type { StoredNumbers };

/** As doubles, 2 GiB. A few bytes can claim any number of repeated values. */
const MAX_VALUES = 2 ** 28;

const PLAIN_MEANINGS: readonly unknown[] = [
  undefined,
  Converted.UTF8,
  Converted.INT_8,
  Converted.INT_16,
  Converted.INT_32,
  Converted.INT_64,
];

/** A field of the schema, which takes its next value from its columns. */
interface Field extends Levels {
  readonly element: SchemaElement;
  readonly children: readonly Field[];
  readonly leaves: readonly Leaf[];
}

function fieldFrom(elements: SchemaElement[], above?: Levels, depth = 0): Field {
  const element = elements.shift();
  if (!element || depth > MAX_SCHEMA_DEPTH) throw new Damaged("its schema makes no sense");
  const levels = {
    definition: above ? above.definition + +(element.repetition !== Repetition.REQUIRED) : 0,
    repetition: above ? above.repetition + +(element.repetition === Repetition.REPEATED) : 0,
  };
  const children: Field[] = [];
  while (children.length < (element.numChildren ?? 0))
    children.push(fieldFrom(elements, levels, depth + 1));
  const leaves =
    children.length > 0 ? children.flatMap((child) => child.leaves) : [new Leaf(levels)];
  return { element, children, leaves, ...levels };
}

type Reader = () => unknown;

/** Passes over a value that is absent, which leaves one pair of levels in each column below it. */
function skip(leaves: readonly Leaf[]): void {
  for (let i = 0; i < leaves.length; i++) leaves[i].at++;
}

function structReader({ children }: Field): () => Record<string, unknown> {
  const [names, readers] = [children.map(({ element }) => element.name), children.map(readerOf)];
  if (names.includes("__proto__")) throw new Unsupported("the name");
  return () => {
    const struct: Record<string, unknown> = {};
    for (let i = 0; i < names.length; i++) struct[names[i]] = readers[i]();
    return struct;
  };
}

/** A list or a map holds one repeated group: of the element, or of a key and its value. */
function itemsReader({ children }: Field, width: number): () => unknown[] {
  const [{ element, children: members, leaves, definition, repetition }] = children;
  const isStandard = ["list", "key_value"].includes(element.name) && members.length === width;
  if (children.length > 1 || element.repetition !== Repetition.REPEATED || !isStandard) {
    throw new Unsupported("an older layout of lists");
  }
  const [first, second] = members.map(readerOf);
  const [leaf] = leaves;
  return () => {
    const items: unknown[] = [];
    if (leaf.definitions[leaf.at] < definition) skip(leaves);
    else
      do items.push(width === 1 ? first() : [first(), second()]);
      while (leaf.repetitions[leaf.at] === repetition);
    return items;
  };
}

function presentReader(field: Field): Reader {
  const { convertedType, logicalType } = field.element;
  if (field.children.length === 0) {
    const isPlain =
      PLAIN_MEANINGS.includes(convertedType) && (convertedType !== undefined || !logicalType);
    if (!isPlain) throw new Unsupported("the type");
    return field.leaves[0].take.bind(field.leaves[0]);
  }
  if (convertedType === Converted.LIST) return itemsReader(field, 1);
  if (convertedType !== Converted.MAP) return structReader(field);
  const entries = itemsReader(field, 2);
  return () => Object.fromEntries(entries() as [string, unknown][]);
}

function readerOf(field: Field): Reader {
  const { element, leaves, definition } = field;
  if (element.repetition === Repetition.REPEATED) throw new Unsupported("an older layout of lists");
  const read = presentReader(field);
  if (element.repetition === Repetition.REQUIRED) return read;
  const [leaf] = leaves;
  return () => (leaf.definitions[leaf.at] < definition ? (skip(leaves), null) : read());
}

function ifSupported<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unsupported) return undefined;
    throw error;
  }
}

/** A Parquet file that is whole in memory. */
export class SmallTable {
  private readonly metadata: FileMetadata;
  private readonly root: Field;
  private readonly groups: readonly { numRows: number; chunks: ColumnMetadata[] }[];

  constructor(private readonly bytes: Uint8Array) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const end = bytes.length - 8;
    if (end < 4 || view.getUint32(end + 4) !== 0x50415231)
      throw new CutShort("it does not end as Parquet does");
    const footer = bytes.subarray(Math.max(0, end - view.getUint32(end, true)), end);
    this.metadata = new ThriftReader(footer).struct(FileMetadata);
    this.root = fieldFrom(this.metadata.schema);
    let values = 0;
    this.groups = this.metadata.rowGroups.map(({ columns, numRows }) => {
      const chunks = this.root.leaves.map((_, i) => {
        const chunk = columns[i]?.metadata;
        if (!chunk || chunk.numValues < numRows || numRows < 0)
          throw new Damaged("a column has too few values");
        if ((values += chunk.numValues) <= MAX_VALUES) return chunk;
        throw new Error("it unpacks to more than the limit of 2 GiB");
      });
      return { numRows, chunks };
    });
  }

  get numRows(): number {
    return this.groups.reduce((sum, { numRows }) => sum + numRows, 0);
  }

  get columns(): string[] {
    return this.root.children.map(({ element }) => element.name);
  }

  /** What it says that its pages unpack to. */
  get unpackedBytes(): number {
    const chunks = this.metadata.rowGroups.flatMap(({ columns }) => columns);
    return chunks.reduce((sum, { metadata }) => sum + (metadata?.uncompressedSize ?? 0), 0);
  }

  /** An entry of the footer's. */
  note(key: string): string | undefined {
    return this.metadata.keyValues?.find((entry) => entry.key === key)?.value;
  }

  /** Its rows, with a map as an object, or `undefined` if it uses more of the format than is here. */
  rows(): Record<string, unknown>[] | undefined {
    return ifSupported(() => {
      const { leaves } = this.root;
      const read = structReader(this.root);
      const rows: Record<string, unknown>[] = [];
      for (const { numRows, chunks } of this.groups) {
        leaves.forEach((leaf, i) => leaf.load(this.bytes, chunks[i]));
        for (let row = 0; row < numRows; row++) rows.push(read());
        if (leaves.some(({ at, definitions }) => at !== definitions.length)) {
          throw new Damaged("its columns disagree about its rows");
        }
      }
      return rows;
    });
  }

  /** The same by column, for the fields at some paths. One that it does not have is `undefined`. */
  numbers(paths: readonly (readonly string[])[]): (StoredNumbers | undefined)[] | undefined {
    const child = (parent: Field | undefined, name: string): Field | undefined =>
      parent?.children.find(({ element }) => element.name === name);
    const numbersAt = (path: readonly string[]): StoredNumbers | undefined => {
      const field = path.reduce(child, this.root);
      if (!field) return undefined;
      // Making the reader of rows checks the field's layout.
      readerOf(field);
      const isList = field.element.convertedType === Converted.LIST;
      if (field.leaves.length > 1 || (field.children.length > 0 && !isList))
        throw new Unsupported("a struct");
      const position = this.root.leaves.indexOf(field.leaves[0]);
      const chunks = this.groups.map((group) => group.chunks[position]);
      return numbersOf(this.bytes, field.leaves[0], chunks, isList ? field.definition : undefined);
    };
    return ifSupported(() => paths.map(numbersAt));
  }
}
