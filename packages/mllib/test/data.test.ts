import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  FPGrowth,
  LabeledPoint,
  LinearRegressionModel,
  MLUtils,
  SVMModel,
  Vectors,
} from "@kindling/mllib";
import fc from "fast-check";
import { afterAll, describe, expect, it } from "vitest";
import { sc } from "./reference.js";

const folder = mkdtempSync(join(tmpdir(), "kindling-mllib-"));
afterAll(() => rmSync(folder, { recursive: true }));

describe("text", () => {
  it("gives back any point that was printed", () => {
    const property = fc.property(
      fc.double(),
      fc.array(fc.double()),
      fc.boolean(),
      (label, values, isSparse) => {
        const dense = Vectors.dense(values);
        const point = new LabeledPoint(label, isSparse ? dense.toSparse : dense);
        expect(LabeledPoint.parse(String(point))).toEqual(point);
      },
    );
    fc.assert(property, { seed: 1 });
  });

  it.each(["", "[1,,2]", "[1 2]", "[0x10]", "1,2", "(3,[0])", "[1,2] 3"])(
    "refuses %j as a vector",
    (text) => {
      expect(() => Vectors.parse(text)).toThrow("is not a vector");
    },
  );

  it("is read and written as LIBSVM and as points", async () => {
    const [file, libsvm, plain] = ["given.txt", "libsvm", "plain"].map((name) =>
      join(folder, name),
    );
    writeFileSync(file, "# a comment\n1 1:0.5 3:2\r\n\n-1\n");
    const points = MLUtils.loadLibSVMFile(sc, file);
    const printed = ["(1.0,(3,[0,2],[0.5,2.0]))", "(-1.0,(3,[],[]))"];
    expect(await points.map(String).collect()).toEqual(printed);
    await MLUtils.saveAsLibSVMFile(points, libsvm);
    expect(await sc.textFile(libsvm).collect()).toEqual(["1.0 1:0.5 3:2.0", "-1.0"]);
    expect((await MLUtils.loadLibSVMFile(sc, libsvm, 9).first()).features.size).toBe(9);
    await points.saveAsTextFile(plain);
    expect(await MLUtils.loadLabeledPoints(sc, plain).map(String).collect()).toEqual(printed);
  });
});

it("appends a bias to dense and sparse vectors", () => {
  const appended = [Vectors.dense(2), Vectors.sparse(3, [1], [2])].map((vector) =>
    String(MLUtils.appendBias(vector)),
  );
  expect(appended).toEqual(["[2.0,1.0]", "(4,[1,3],[2.0,1.0])"]);
});

it("writes PMML to a string, a stream, a file and a folder", async () => {
  const model = new LinearRegressionModel(Vectors.dense(1.5, -2), 0.25);
  const [text, written] = [model.toPMML(), []];
  expect(text).toContain('<NumericPredictor name="field_1" coefficient="-2"/>');
  model.toPMML({ write: (part) => written.push(part) });
  await model.toPMML(join(folder, "model.xml"));
  await model.toPMML(sc, join(folder, "pmml"));
  const lines = await sc.textFile(join(folder, "pmml")).collect();
  expect([
    written[0],
    readFileSync(join(folder, "model.xml"), "utf8"),
    `${lines.join("\n")}\n`,
  ]).toEqual([text, text, text]);
  mkdirSync(join(folder, "kept"));
  await expect(model.toPMML(join(folder, "kept"))).rejects.toThrow("is a folder");
});

it("names the call that opens a folder of another class, and refuses one that contradicts itself", async () => {
  const path = join(folder, "line");
  await new LinearRegressionModel(Vectors.dense(1), 0).save(sc, path);
  await expect(SVMModel.load(sc, path)).rejects.toThrow(
    "mllib.LinearRegressionModel.load(sc, path)",
  );
  const metadata = join(path, "metadata", "part-00000");
  writeFileSync(
    metadata,
    readFileSync(metadata, "utf8").replace('"numFeatures":1', '"numFeatures":2'),
  );
  await expect(LinearRegressionModel.load(sc, path)).rejects.toThrow("1 weights for 2 features");
});

it("counts equal bigints as one item", async () => {
  const model = await new FPGrowth().setMinSupport(1).run(
    sc.parallelize([
      [1n, 2n],
      [1n, 3n],
    ]),
  );
  expect(await model.freqItemsets.collect()).toEqual([{ items: [1n], freq: 2 }]);
});
