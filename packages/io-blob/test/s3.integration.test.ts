import { randomBytes } from "node:crypto";
import { load, SparkSession } from "kindling";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { HadoopSettings } from "../src/hadoop-settings.js";
import { forEachAtOnce } from "../src/requests.js";
import { openBucket } from "../src/s3/open.js";
import { startMinio } from "./servers/minio.js";
import { type Mishap, type Proxy, startProxy } from "./servers/proxy.js";
import {
  bytesOf,
  failureOf,
  lineModel,
  meetsTheContract,
  slopeAt,
  systemFor,
} from "./service-contract.js";

let minio: Awaited<ReturnType<typeof startMinio>>;
let proxy: Proxy;
const root = "s3a://data";
const put = (Key: string, Body: string | Uint8Array, Bucket = "data") =>
  minio.client.putObject({ Bucket, Key, Body });
const xmlError = (status: number, code: string) => ({
  status,
  body: `<Error><Code>${code}</Code></Error>`,
});

beforeAll(async () => {
  vi.stubEnv("AWS_EC2_METADATA_DISABLED", "true");
  vi.stubEnv("AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED", "true");
  minio = await startMinio();
  proxy = await startProxy(minio.port);
  await minio.client.createBucket({ Bucket: "data" });
});
afterAll(() => Promise.all([proxy.stop(), minio.stop()]));

describe("S3", () => {
  meetsTheContract(() => ({
    root,
    proxy,
    settings: minio.settings(proxy.port),
    busy: xmlError(503, "SlowDown"),
    async everything(url) {
      const Prefix = `${url.slice(root.length + 1)}/`;
      const { Contents = [] } = await minio.client.listObjectsV2({ Bucket: "data", Prefix });
      const { Uploads = [] } = await minio.client.listMultipartUploads({ Bucket: "data" });
      return [...Contents, ...Uploads].map(({ Key }) => Key!.slice(Prefix.length));
    },
  }));
});

it("lists more than the thousand keys of one page, and passes over folder marks", async () => {
  const names = Array.from({ length: 1005 }, (_, index) => `part-${10_000 + index}`);
  await forEachAtOnce([...names, "", "old_$folder$"], 16, (name) =>
    put(`many/${name}`, new Uint8Array(0)),
  );
  const files = await systemFor(root, minio.settings());
  expect((await files.list("s3://data/many")).map(({ name }) => name)).toEqual(names);
});

it("copies a large object in parts", async () => {
  const content = randomBytes(11 * 2 ** 20);
  await put("large/a b+c", content);
  const settings = minio.settings(proxy.port);
  const bucket = await openBucket("data", new HadoopSettings((key) => settings[key]), 5 * 2 ** 20);
  await bucket.copy(await bucket.head("large/a b+c"), "large/copy");
  expect(proxy.requests.filter(({ headers }) => headers["x-amz-copy-source-range"])).toHaveLength(
    3,
  );
  expect(content.equals((await bucket.get("large/copy")).bytes)).toBe(true);
});

it("knows an upload that was completed without an answer from one that was dropped", async () => {
  const files = await systemFor(root, minio.settings(proxy.port));
  const [first, second] = [randomBytes(9 * 2 ** 20), randomBytes(9 * 2 ** 20)];
  const completeWith = (...mishaps: Mishap[]): void => {
    proxy.rule = ({ method, url }) =>
      method === "POST" && url!.includes("uploadId") && mishaps.shift();
  };
  // S3 can also report a failure in the body of a 200.
  completeWith(xmlError(200, "InternalError"), "lose the answer", xmlError(404, "NoSuchUpload"));
  await files.write(`${root}/parts`, first);
  completeWith(xmlError(404, "NoSuchUpload"));
  expect((await failureOf(files.write(`${root}/parts`, second))).message).toContain("dropped");
  proxy.rule = undefined;
  expect(first.equals(await files.read(`${root}/parts`))).toBe(true);
});

it("signs by the server's time when this machine's clock is wrong", async () => {
  await put("timely", "in time");
  // A region of its own gives it a client of its own, which keeps the correction.
  const settings = { ...minio.settings(), "fs.s3a.endpoint.region": "eu-west-1" };
  const bucket = await openBucket("data", new HadoopSettings((key) => settings[key]));
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() - 3600_000 });
  onTestFinished(() => void vi.useRealTimers());
  expect(await bucket.head("timely")).toMatchObject({ size: 7 });
});

it("tells no key, a wrong key and a missing bucket apart, and shows no secret", async () => {
  const wrong = randomBytes(20).toString("hex");
  const write = async (url: string, settings: object) => {
    const files = await systemFor(url, { ...minio.settings(), ...settings });
    await files.status(url);
    await files.write(url, bytesOf("x"));
  };
  const denied = await failureOf(
    write(`${root}/new`, { "fs.s3a.bucket.data.secret.key": wrong }),
    wrong,
    "Signature=",
  );
  expect([denied.condition, denied.message]).toEqual([
    "ACCESS_DENIED",
    expect.stringContaining("SignatureDoesNotMatch"),
  ]);
  const anonymous = {
    "fs.s3a.aws.credentials.provider": "org.apache.hadoop.fs.s3a.AnonymousAWSCredentialsProvider",
  };
  expect((await failureOf(write(`${root}/new`, anonymous))).condition).toBe("MISSING_CREDENTIALS");
  expect((await failureOf(write("s3a://none/new", {}), minio.secret)).message).toContain(
    "bucket does not exist",
  );
});

it("reads a public bucket without signing", async () => {
  await minio.client.createBucket({ Bucket: "open" });
  const Statement = [
    {
      Effect: "Allow",
      Principal: "*",
      Action: ["s3:GetObject", "s3:ListBucket"],
      Resource: ["arn:aws:s3:::open", "arn:aws:s3:::open/*"],
    },
  ];
  await minio.client.putBucketPolicy({
    Bucket: "open",
    Policy: JSON.stringify({ Version: "2012-10-17", Statement }),
  });
  await put("folder/file", "free", "open");
  const spark = SparkSession.builder()
    .config({
      ...minio.settings(proxy.port),
      "spark.hadoop.fs.s3a.bucket.open.aws.credentials.provider": "AnonymousAWSCredentialsProvider",
    })
    .create();
  expect(await spark.sparkContext.textFile("s3://open/folder").collect()).toEqual(["free"]);
  expect(proxy.requests.at(-1)!.headers.authorization).toBeUndefined();
  await spark.stop();
});

it("saves with the environment's keys, where absent keys are denied and writes have no conditions", async () => {
  const {
    "fs.s3a.access.key": id,
    "fs.s3a.secret.key": secret,
    ...settings
  } = minio.settings(proxy.port);
  vi.stubEnv("AWS_PROFILE", undefined)
    .stubEnv("AWS_ACCESS_KEY_ID", id)
    .stubEnv("AWS_SECRET_ACCESS_KEY", secret);
  const spark = SparkSession.builder().config(settings).getOrCreate();
  proxy.rule = ({ method, headers }) =>
    method === "HEAD"
      ? { status: 403 }
      : !!(headers["if-none-match"] ?? headers["if-match"]) && xmlError(501, "NotImplemented");
  for (const slope of [2, 3])
    await (await lineModel(spark, slope)).write.overwrite().save(`${root}/plain`);
  expect(await slopeAt(`${root}/plain`)).toBe(3);
  expect((await failureOf(load(`${root}/absent`))).condition).toBe("PATH_NOT_FOUND");
  proxy.rule = undefined;
  await spark.stop();
});

it("takes over from a writer that died in another process", async () => {
  const spark = SparkSession.builder().config(minio.settings()).getOrCreate();
  await (await lineModel(spark, 2)).save(`${root}/dead/.model.kindling/1-a.old`);
  await put("dead/.model.kindling/journal", JSON.stringify({ job: "1-a", backup: "1-a.old" }));
  await put("dead/model/data/part-00000.parquet", "half of something");
  expect(await slopeAt(`${root}/dead/model`)).toBe(2);
  await (await lineModel(spark, 3)).write.overwrite().save(`${root}/dead/model`);
  expect(await slopeAt(`${root}/dead/model`)).toBe(3);
  expect(
    (await minio.client.listObjectsV2({ Bucket: "data", Prefix: "dead/.model" })).Contents,
  ).toBeUndefined();
  await spark.stop();
});
