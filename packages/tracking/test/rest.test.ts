// What a real MLflow server will not do on request: ask for a login, be busy, fail and send pages.
import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { inspect } from "node:util";
import { tracking } from "kindling";
import { afterEach, expect, it, onTestFinished, vi } from "vitest";
import { serverOf } from "../src/mlflow/rest.js";
import { refusal } from "./store-contract.js";

const SECRET = "hunter2-token";
const experiment = (name: string) => ({ experiment_id: "1", name });
afterEach(() => vi.unstubAllEnvs());

async function serve(
  answer: (request: IncomingMessage, body: string) => [status: number, body: unknown],
) {
  const requests: IncomingMessage[] = [];
  const server = createServer(async (request, response) => {
    requests.push(request);
    const [status, body] = answer(request, await text(request));
    response.writeHead(status).end(typeof body === "string" ? body : JSON.stringify(body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}

it("signs in with a token, a function that gives one, the environment or the URI", async () => {
  const { url, requests } = await serve(() => [200, {}]);
  await new tracking.TrackingClient(`${url}/team/`, { token: "given" }).searchExperiments();
  await new tracking.TrackingClient(url, { token: async () => "fresh" }).searchExperiments();
  vi.stubEnv("MLFLOW_TRACKING_URI", url).stubEnv("MLFLOW_TRACKING_TOKEN", "inherited");
  await new tracking.TrackingClient().searchExperiments();
  const inUri = new tracking.TrackingClient(url.replace("//", "//ada:p%40ss@"));
  await inUri.searchExperiments();
  vi.stubEnv("DATABRICKS_HOST", url).stubEnv("DATABRICKS_TOKEN", "workspace");
  await new tracking.TrackingClient("databricks").searchExperiments();
  expect(requests.map(({ headers }) => headers.authorization)).toEqual([
    "Bearer given",
    "Bearer fresh",
    "Bearer inherited",
    `Basic ${btoa("ada:p@ss")}`,
    "Bearer workspace",
  ]);
  expect(requests[0].url).toBe("/team/api/2.0/mlflow/experiments/search");
  expect(inspect(inUri, { showHidden: true })).not.toMatch(/p(%40|@)ss/);
  expect(serverOf("azureml://example.com/mlflow/v1.0/w?x=1")[0]).toBe(
    "https://example.com/mlflow/v1.0/w",
  );
});

it("reads the environment as MLflow's own client does", async () => {
  const { url, requests } = await serve(() => [200, {}]);
  vi.stubEnv("MLFLOW_TRACKING_TOKEN", "second").stubEnv("MLFLOW_WORKSPACE", "team");
  vi.stubEnv("MLFLOW_TRACKING_USERNAME", "user").stubEnv("MLFLOW_TRACKING_PASSWORD", "first");
  await new tracking.TrackingClient(url).searchExperiments();
  expect(requests[0].headers).toMatchObject({
    authorization: `Basic ${btoa("user:first")}`,
    "x-mlflow-workspace": "team",
  });
});

it("names the cause of a refused host name, and of a stray % in a login", async () => {
  const { url } = await serve(() => [403, "Invalid Host header - possible DNS rebinding attack"]);
  const search = (uri: string) => new tracking.TrackingClient(uri).searchExperiments();
  await expect(search(url)).rejects.toEqual(refusal("ACCESS_DENIED", "--allowed-hosts"));
  await expect(search(url.replace("//", "//user:100%@"))).rejects.toEqual(
    refusal("UNSUPPORTED_TRACKING_URI", "%25"),
  );
});

it("gives a run once although two pages hold it", async () => {
  const runs = (...ids: string[]) => ids.map((run_id) => ({ info: { run_id } }));
  const { url } = await serve(({ method }, body) => {
    if (method === "GET") return [200, { experiment: experiment("a") }];
    const isFirst = !JSON.parse(body).page_token;
    return [
      200,
      isFirst ? { runs: runs("x", "y"), next_page_token: "2" } : { runs: runs("y", "z") },
    ];
  });
  const found = await new tracking.TrackingClient(url).searchRuns({ experimentName: "a" });
  expect(found.map(({ runId }) => runId)).toEqual(["x", "y", "z"]);
});

it("tells a missing login from a refused one, and never repeats the token", async () => {
  let status = 401;
  const { url } = await serve(({ headers }) => [
    status,
    { error_code: "BAD_REQUEST", message: `Got ${headers.authorization}` },
  ]);
  const failure = (token?: string) =>
    new tracking.TrackingClient(url, { token }).searchExperiments().catch((error) => error);
  expect(await failure()).toEqual(refusal("MISSING_CREDENTIALS", "MLFLOW_TRACKING_TOKEN"));
  const denied = await failure(SECRET);
  status = 400;
  const quoted = await failure(SECRET);
  expect([denied, quoted]).toEqual([
    refusal("ACCESS_DENIED"),
    refusal("BAD_REQUEST", "Got Bearer …"),
  ]);
  expect(inspect([denied, quoted], { depth: null })).not.toContain(SECRET);
});

it("follows pages, and waits out a busy server", async () => {
  const statuses = [429, 200, 502, 200];
  const { url } = await serve((_, body) => [
    statuses.shift()!,
    JSON.parse(body).page_token
      ? { experiments: [experiment("b")] }
      : { experiments: [experiment("a")], next_page_token: "more" },
  ]);
  expect(await new tracking.TrackingClient(url).searchExperiments()).toMatchObject([
    { name: "a" },
    { name: "b" },
  ]);
});

it("does not make a run twice when the server may have made it", async () => {
  const { url, requests } = await serve(({ method }) =>
    method === "GET" ? [200, { experiment: experiment("Default") }] : [504, "<html>"],
  );
  await expect(tracking.startRun({ trackingUri: url })).rejects.toEqual(refusal("IO_ERROR", "504"));
  expect(requests.filter(({ method }) => method === "POST")).toHaveLength(1);
});

it("says so when the address is a login page, or artifacts are out of reach", async () => {
  const page = await serve(() => [200, "<html>Sign in"]);
  await expect(new tracking.TrackingClient(page.url).searchExperiments()).rejects.toThrow(
    "login page",
  );
  const workspace = await serve(() => [
    200,
    { run: { info: { artifact_uri: "dbfs:/databricks/mlflow-tracking/1" } } },
  ]);
  await expect(new tracking.TrackingClient(workspace.url).listArtifacts("a1")).rejects.toEqual(
    refusal("UNSUPPORTED_FILE_SYSTEM", "dbfs:"),
  );
});
