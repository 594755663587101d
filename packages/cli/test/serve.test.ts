import { once } from "node:events";
import { request } from "node:http";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, expect, test } from "vitest";
import { Imputer, SparkSession } from "kindling";
import { scratchPaths } from "../../conformance/src/scratch.js";
import { kindling } from "./run-command.js";
import { fitTipModel } from "./tip-model.js";

const newPath = scratchPaths();
const tips = newPath();

/** Starts a server in this process. `stop` does what SIGTERM does, and gives the command's result. */
async function start(path, ...flags) {
  let requestStop;
  const stopRequested = () => new Promise((resolve) => (requestStop = resolve));
  let ended;
  const url = await new Promise((resolve) => {
    const output = async (line) => resolve(JSON.parse(line).url);
    ended = kindling(["serve", path, "--port", "0", "--json", ...flags], { output, stopRequested });
  });
  const post = async (route, body, headers = {}) => {
    const sent =
      typeof body === "string" || body instanceof Uint8Array ? body : JSON.stringify(body);
    const response = await fetch(url + route, { method: "POST", body: sent, headers });
    return [response.status, await response.json()];
  };
  return { url, post, stop: () => (requestStop(), ended) };
}

const ROWS = [
  { zone: 4, fare: 1 },
  { zone: 7, fare: 39 },
];
let server, model;
beforeAll(async () => {
  await (model = await fitTipModel()).save(tips);
  server = await start(tips, "--max-bytes", "100000");
});
afterAll(() => server.stop());

test("it listens on loopback, answers /ping and describes its inputs", async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  expect((await fetch(`${server.url}/ping?probe=1`)).status).toBe(200);
  expect(await (await fetch(server.url)).json()).toMatchObject({
    inputs: [{ name: "zone", categories: ["4.0", "7.0"] }, { name: "fare" }],
    outputs: ["rawPrediction", "probability", "prediction", "answer"],
  });
});

test("/score answers a row with a row, and an array with an array", async () => {
  const probability = model.scorer().score(ROWS[1]).probability.toArray();
  expect(await server.post("/score", ROWS[1])).toMatchObject([200, { answer: "yes", probability }]);
  expect(await server.post("/score", ROWS)).toMatchObject([
    200,
    [{ answer: "no" }, { answer: "yes" }],
  ]);
});

test.each([
  [
    {
      dataframe_split: {
        columns: ["fare", "zone"],
        index: [5, 6],
        data: [
          [1, 4],
          [39, 7],
        ],
      },
    },
  ],
  [{ dataframe_records: ROWS, params: {} }],
  [{ instances: ROWS }],
  [
    {
      inputs: [
        [4, 1],
        [7, 39],
      ],
    },
  ],
  [{ inputs: { zone: [4, 7], fare: [1, 39] } }],
  [ROWS],
  ["zone,fare\n4,1\n7,39\n", { "content-type": "text/csv" }],
])("/invocations takes %j", async (body, headers = {}) => {
  expect(await server.post("/invocations", body, headers)).toEqual([200, { predictions: [0, 1] }]);
});

test.each([
  [[ROWS[0], { zone: 4 }], /^Row 1: The row has no `fare`/],
  [[{ zone: 4, fare: "12" }], /`fare`.*"12"/],
  [[{ zone: 5, fare: 1 }], /`zone` holds "5"/],
  [[{ zone: 4, fare: [1, 2] }], /`fare`/],
  [[null], /Row 0 must have 2 values/],
  [{ dataframe_split: { columns: ["zone", "fare"], data: [[4]] } }, /Row 0 must have 2 values/],
  [{ dataframe_records: {} }, /`dataframe_records` must be an array/],
  [{ inputs: { zone: [4], fare: [1, 2] } }, /`fare` has 2 values/],
  [{ inputs: ROWS, instances: ROWS }, /both/],
  ['{"zone": 4,', /not JSON/],
  [Uint8Array.of(0x22, 0xff, 0x22), /not UTF-8/],
])("it answers %j with a 400 that says why", async (body, message) => {
  expect(await server.post("/invocations", body)).toMatchObject([
    400,
    { error_code: "BAD_REQUEST", message: expect.stringMatching(message) },
  ]);
});

test("a value of any depth is the caller's fault", async () => {
  const body = `{"zone":4,"fare":{"x":${"[".repeat(40_000)}${"]".repeat(40_000)}}}`;
  expect(await server.post("/score", body)).toMatchObject([
    400,
    { message: expect.stringContaining("`fare`") },
  ]);
});

test("a long run of digits that is no number is the caller's fault", async () => {
  const body = `zone,fare\n4,${"1".repeat(99_000)}x\n`;
  expect(await server.post("/score", body, { "content-type": "text/csv" })).toMatchObject([
    400,
    { message: expect.stringContaining("`fare`") },
  ]);
});

test("it refuses an unknown path, a wrong method and a body past the limit, declared or not", async () => {
  expect((await server.post("/nowhere", "{}"))[0]).toBe(404);
  expect((await fetch(`${server.url}/score`)).status).toBe(405);
  expect(await server.post("/score", " ".repeat(3e6))).toMatchObject([
    413,
    { message: expect.stringContaining("100000") },
  ]);
  const chunked = request(`${server.url}/score`, { method: "POST" });
  chunked.write(" ".repeat(100_001));
  const [response] = await once(chunked, "response");
  chunked.destroy();
  expect(response.statusCode).toBe(413);
});

test("it takes Python's NaN, and the types of --schema", async () => {
  const path = newPath();
  const ages = SparkSession.builder()
    .getOrCreate()
    .createDataFrame([[1], [2]], ["age"]);
  await (await new Imputer({ inputCol: "age", outputCol: "filled" }).fit(ages)).save(path);
  const other = await start(path, "--schema", "age INT");
  expect(await other.post("/invocations", '{"inputs": [NaN, 5]}')).toEqual([
    200,
    { predictions: [1, 5] },
  ]);
  await other.stop();
});

test("asked to stop, it finishes an open request and waits for no silent connection", async () => {
  const other = await start(tips, "--outputs", "answer");
  const silent = connect(Number(new URL(other.url).port), "127.0.0.1");
  const open = request(`${other.url}/score`, {
    method: "POST",
    headers: { expect: "100-continue" },
  });
  await once(open, "continue");
  open.write('{"zone": 7,');
  const ended = other.stop();
  await once(silent, "close");
  await expect(fetch(`${other.url}/ping`)).rejects.toThrow();
  const [response] = await once(open.end('"fare": 39}'), "response");
  expect(JSON.parse(await text(response))).toEqual({ answer: "yes" });
  expect((await ended).code).toBe(0);
});

test("it names a port that is in use", async () => {
  const outcome = await kindling(["serve", tips, "--port", new URL(server.url).port]);
  expect(outcome).toMatchObject({ code: 1, stderr: expect.stringContaining("in use") });
});
