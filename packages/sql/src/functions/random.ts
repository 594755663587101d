import { DoubleType, IntegerType, LongType, NullType, StringType } from "@kindling/columns";
import { doubleColumn, isIntegral } from "@kindling/columns/internal";
import { randomSeed, XORShiftRandom } from "@kindling/core/internal";
import { constant } from "../analyzer/scalar.js";
import { type Cell, cellsOf, columnOfCells } from "../engine/cells.js";
import { cast } from "./casts.js";
import { requireCommonType } from "./coercion.js";
import { arrayType } from "./collections/arguments.js";
import { type Call, type Form, plainConstant, scalar, standIn } from "./define.js";
import { checkedTextLength } from "./text/longest-text.js";

const ALPHABET = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const decoder = new TextDecoder();

function seedOf(call: Call, index: number): bigint {
  const given = call.constant(index);
  if (given === undefined) return randomSeed();
  if (!isIntegral(call.types[index]) && call.types[index] !== NullType)
    throw call.mismatch(index, "a whole number");
  return BigInt((given as number | bigint | null) ?? 0);
}

/** One draw for each row that reaches the call, from a stream that starts afresh in every run. */
function drawing(call: Call, draw: (random: XORShiftRandom) => number): Form {
  const seed = seedOf(call, 0);
  return {
    args: [constant(seed, LongType)],
    returns: DoubleType,
    sql: call.sqlAs(call.name === "random" ? "rand" : call.name),
    deterministic: false,
    compile: () => {
      const stream = new XORShiftRandom(seed);
      return ({ length }) => {
        const values = new Float64Array(length);
        for (let row = 0; row < length; row++) values[row] = draw(stream);
        return doubleColumn(values);
      };
    },
  };
}

/** The same for a function of one value, which a seed may follow. */
function drawingFor(
  call: Call,
  returns: Form["returns"],
  draw: (cell: never, random: XORShiftRandom) => Cell,
): Form {
  const seed = seedOf(call, 1);
  return {
    args: [call.args[0] ?? plainConstant(0), constant(seed, LongType)],
    returns,
    sql: call.sql,
    deterministic: false,
    compile: ([evaluate]) => {
      const stream = new XORShiftRandom(seed);
      return (chunk) =>
        columnOfCells(
          cellsOf(evaluate(chunk)).map((cell) =>
            cell === null ? null : draw(cell as never, stream),
          ),
          returns,
        );
    },
  };
}

function shuffled(items: readonly Cell[], stream: XORShiftRandom): Cell[] {
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    const other = stream.nextInt(i + 1);
    [result[i], result[other]] = [result[other], result[i]];
  }
  return result;
}

function randomText(call: Call, length: number, stream: XORShiftRandom): string {
  if (length < 0)
    throw call.error("DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE", `asks for ${length} characters.`);
  const codes = new Uint8Array(checkedTextLength(call, length));
  for (let i = 0; i < length; i++)
    codes[i] = ALPHABET.charCodeAt(Math.abs(stream.nextInt() % ALPHABET.length));
  return decoder.decode(codes);
}

const rand = scalar("rand([seed])", "A uniform draw from 0 up to 1.", (call) =>
  drawing(call, (stream) => stream.nextDouble()),
);

export const random = {
  rand,
  random: rand,
  randn: scalar("randn([seed])", "A standard normal draw.", (call) =>
    drawing(call, (stream) => stream.nextGaussian()),
  ),
  uniform: scalar(
    "uniform(min, max, [seed])",
    "A uniform draw from `min` up to `max`, whole if both are.",
    (call) => {
      const [min, max] = call.args.map((arg) => cast(arg, DoubleType, call.options));
      const draw = call.apply(
        "+",
        min,
        call.apply("*", call.apply("-", max, min), call.apply("rand", ...call.args.slice(2))),
      );
      return standIn(
        call,
        cast(draw, requireCommonType(call, call.types.slice(0, 2)), call.options),
      );
    },
  ),
  randstr: scalar("randstr(length, [seed])", "Random letters and digits.", (call) => ({
    ...drawingFor(call, StringType, (length: number, stream) => randomText(call, length, stream)),
    takes: [IntegerType, LongType],
  })),
  shuffle: scalar("shuffle(array, [seed])", "The array in a random order.", (call) =>
    drawingFor(call, arrayType(call), shuffled),
  ),
  uuid: scalar("uuid()", "A random UUID.", (call) =>
    drawingFor(call, StringType, (_, stream) =>
      "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g, (mark) =>
        (mark === "x" ? stream.nextInt(16) : 8 + stream.nextInt(4)).toString(16),
      ),
    ),
  ),
  monotonically_increasing_id: scalar(
    "monotonically_increasing_id()",
    "The row's number, from 0.",
    {
      returns: LongType,
      deterministic: false,
      compile: () => {
        let next = 0n;
        return ({ length }) => ({
          kind: "long",
          length,
          values: new BigInt64Array(length).map(() => next++),
        });
      },
    },
  ),
  spark_partition_id: scalar(
    "spark_partition_id()",
    "0, since all rows are in one partition.",
    (call) => standIn(call, plainConstant(0), "SPARK_PARTITION_ID()"),
  ),
};
