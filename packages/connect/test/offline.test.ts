import { once } from "node:events";
import * as http2 from "node:http2";
import { type AddressInfo, createServer } from "node:net";
import { LogisticRegression } from "@kindling/classification";
import { KindlingError } from "@kindling/core";
import { MulticlassClassificationEvaluator, RegressionEvaluator } from "@kindling/evaluation";
import { load, Pipeline } from "@kindling/pipeline";
import { col, SparkSession, udf } from "@kindling/sql";
import { HistGradientBoostingClassifier } from "@kindling/tree";
import { type HashingTF, VectorAssembler } from "@kindling/feature";
import fc from "fast-check";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { parseAddress } from "../src/client/address.js";
import { sparkError } from "../src/client/errors.js";
import { Fault } from "../src/client/fault.js";
import "../src/index.js";

describe("a connection string", () => {
  it("gives the server, and headers for the parameters that it does not know", () => {
    expect(parseAddress("sc://spark.example")).toMatchObject({
      server: "spark.example:15002",
      isSecure: false,
      headers: {},
    });
    expect(
      parseAddress(
        "sc://[::1]:443/;use_ssl=TRUE;user_id=a%3Bb;X-Cluster=7;grpc_keepalive_enabled=true",
      ),
    ).toEqual({
      server: "[::1]:443",
      isSecure: true,
      userId: "a;b",
      headers: { "x-cluster": "7" },
    });
  });

  it("sends a token in the clear only to this machine", () => {
    expect(parseAddress("sc://spark.example/;token=a==")).toMatchObject({
      isSecure: true,
      headers: { authorization: "Bearer a==" },
    });
    expect(parseAddress("sc://spark.example", "standing").isSecure).toBe(true);
    expect(parseAddress("sc://localhost/;token=a").isSecure).toBe(false);
    expect(() => parseAddress("sc://spark.example/;token=a;use_ssl=false")).toThrow(/over TLS/);
  });

  it.each([
    "sc://",
    "sc://a:0",
    "sc://a:99999",
    "sc://a/path",
    "sc://a/;x",
    "sc://a/;session_id=1",
  ])("refuses %s", (url) => expect(() => parseAddress(url)).toThrow(/The Spark Connect address/));

  it("never shows its token in a refusal", () => {
    fc.assert(
      fc.property(fc.string(), fc.string(), (before, after) => {
        try {
          parseAddress(`sc://host${before}/;token=SECRET${after}`);
        } catch (error) {
          expect(error).toBeInstanceOf(KindlingError);
          expect((error as Error).message).not.toContain("SECRET");
        }
      }),
      { seed: 1 },
    );
  });
});

it("reports the cause that Spark wraps, under its own condition", () => {
  const errors = [
    { message: "[FAILED_EXECUTE_UDF] It failed.", spark: { name: "FAILED_EXECUTE_UDF" }, cause: 1 },
    { message: "[DIVIDE_BY_ZERO] By zero. SQLSTATE: 22012", spark: { name: "DIVIDE_BY_ZERO" } },
  ];
  expect(sparkError(new Fault("other", ""), { errors })).toMatchObject({
    condition: "DIVIDE_BY_ZERO",
    message: "By zero.",
  });
});

it("has words for a failure that comes with none", () => {
  const errors = [{ classes: ["java.lang.NullPointerException"] }];
  expect(sparkError(new Fault("other", ""), { errors }).message).toMatch(/NullPointerException/);
  expect(sparkError(new Fault("other", "")).message).toMatch(/no reason.*hundreds of steps/);
});

it("tries a call again when the server invites that, and not after any other error", async () => {
  // A google.rpc.Status of code 8 whose one detail is an empty RetryInfo.
  const type = Buffer.from("type.googleapis.com/google.rpc.RetryInfo");
  const invitation = Buffer.from([8, 8, 26, type.length + 2, 10, type.length, ...type]);
  const answers = [
    { "grpc-status": 8, "grpc-status-details-bin": invitation.toString("base64") },
    { "grpc-status": 13, "grpc-message": "[INVALID_CURSOR.DISCONNECTED] Taken over." },
    { "grpc-status": 13, "grpc-message": "No such mapping." },
  ];
  const server = http2.createServer().on("stream", (stream: http2.ServerHttp2Stream) => {
    const headers = { "content-type": "application/grpc", ...answers.shift() };
    stream.on("error", Boolean).resume().respond(headers, { endStream: true });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  const spark = SparkSession.builder().remote(`sc://127.0.0.1:${port}`).create();
  onTestFinished(async () => void (await spark.stop(), server.close()));
  await expect(spark.range(3).count()).rejects.toMatchObject({ message: "No such mapping." });
});

describe("a session whose server is not there", () => {
  const sessions: SparkSession[] = [];
  async function unusedAddress(): Promise<string> {
    const server = createServer();
    await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
    const { port } = server.address() as { port: number };
    await new Promise((resolve) => server.close(resolve));
    return `sc://127.0.0.1:${port}`;
  }
  async function session(): Promise<SparkSession> {
    const builder = SparkSession.builder().config("kindling.connect.retrySeconds", 0.1);
    sessions.push(builder.remote(await unusedAddress()).create());
    return sessions[sessions.length - 1];
  }
  afterEach(async () => {
    vi.unstubAllEnvs();
    await Promise.all(sessions.splice(0).map((spark) => spark.stop()));
  });

  it("says so at the first action, and how to start one", async () => {
    await expect((await session()).range(3).count()).rejects.toMatchObject({
      condition: "CONNECTION_FAILED",
      message: expect.stringMatching(/127\.0\.0\.1.*ECONNREFUSED.*kindling spark/),
    });
  });

  it("refuses JavaScript at once, and says what to use", async () => {
    const spark = await session();
    const rows = spark.range(3);
    const twice = udf((id: number) => 2 * id, "double");
    expect(() => rows.select(twice("id"))).toThrow(/JavaScript UDF.*built-in/);
    expect(() => spark.udf.register("twice", twice)).toThrow(/JavaScript UDF/);
    expect(() => rows.rdd).toThrow(/RDD.*DataFrame methods/);
    expect(() => spark.sparkContext).toThrow(/RDD/);
  });

  it("refuses Kindling's own booster before it fits the stages in front of it", async () => {
    const rows = (await session()).range(3).withColumn("label", col("id").mod(2));
    const assembler = new VectorAssembler({ inputCols: ["id"], outputCol: "features" });
    const first = new LogisticRegression({
      predictionCol: "",
      rawPredictionCol: "",
      probabilityCol: "",
    });
    const stages = [assembler, first, new HistGradientBoostingClassifier()];
    await expect(new Pipeline({ stages }).fit(rows)).rejects.toMatchObject({
      condition: "UNSUPPORTED_ON_CLUSTER",
      message: expect.stringContaining("Use GBTClassifier"),
    });
  });

  it("refuses an evaluator's getMetrics, and points to evaluate", async () => {
    const rows = (await session()).range(3).selectExpr("1D AS label", "0D AS prediction");
    for (const evaluator of [new RegressionEvaluator(), new MulticlassClassificationEvaluator()])
      expect(() => evaluator.getMetrics(rows)).toThrow(/getMetrics.*Call evaluate/);
  });

  it("refuses Spark 2's HashingTF, which the server would give another hash", async () => {
    const metadata = JSON.stringify({
      class: "org.apache.spark.ml.feature.HashingTF",
      sparkVersion: "2.4.8",
      uid: "old",
      paramMap: { inputCol: "words" },
    });
    const old = await load<HashingTF>(new Map([["metadata/part-00000", Buffer.from(metadata)]]));
    const rows = (await session()).range(3).selectExpr("array('a') AS words");
    expect(() => old.transform(rows)).toThrow(/HashingTF that Spark 2 saved/);
  });

  it("goes by SPARK_REMOTE, unless a master is given", async () => {
    vi.stubEnv("SPARK_REMOTE", await unusedAddress());
    sessions.push(
      SparkSession.builder().create(),
      SparkSession.builder().master("local[*]").create(),
    );
    expect(sessions.map(({ isRemote }) => isRemote)).toEqual([true, false]);
  });
});
