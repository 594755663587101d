import { createServer } from "node:http";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { startMiniCluster } from "./servers/mini-cluster.js";
import { listen, type Proxy, startProxy } from "./servers/proxy.js";
import { bytesOf, failureOf, meetsTheContract, systemFor } from "./service-contract.js";

let cluster: Awaited<ReturnType<typeof startMiniCluster>>;
let proxy: Proxy;
let root: string;

beforeAll(async () => {
  cluster = await startMiniCluster();
  proxy = await startProxy(cluster.port);
  root = `webhdfs://127.0.0.1:${proxy.port}`;
});
afterAll(() => Promise.all([proxy.stop(), cluster.stop()]));

async function filesBelow(path: string): Promise<string[]> {
  const answer = await fetch(`http://127.0.0.1:${cluster.port}/webhdfs/v1${path}?op=LISTSTATUS`);
  const found = (await answer.json()).FileStatuses.FileStatus.map(
    async ({ pathSuffix, childrenNum }) =>
      childrenNum === 0
        ? [pathSuffix]
        : (await filesBelow(`${path}/${pathSuffix}`)).map((name) => `${pathSuffix}/${name}`),
  );
  return (await Promise.all(found)).flat();
}

describe("HDFS", () => {
  meetsTheContract(() => ({
    root,
    proxy,
    settings: {},
    busy: { status: 503 },
    everything: (url) => filesBelow(url.slice(root.length)),
  }));
});

it("lists a folder of several pages, also through a gateway that has none", async () => {
  const files = await systemFor(root, {});
  const names = Array.from({ length: 23 }, (_, index) => `a+b ${10 + index}`);
  await Promise.all(names.map((name) => files.write(`${root}/many/${name}`, new Uint8Array(0))));
  proxy.requests.length = 0;
  expect((await files.list(`${root}/many`)).map(({ name }) => name)).toEqual(names);
  expect(proxy.requests).toHaveLength(3);
  proxy.rule = ({ url }) => url!.includes("_BATCH") && { status: 400 };
  expect(await files.list(`${root}/many`)).toHaveLength(23);
  proxy.rule = undefined;
});

it("writes through a gateway that guards against forged requests", async () => {
  const files = await systemFor(root, {});
  proxy.rule = ({ headers }) => !headers["x-xsrf-header"] && { status: 400 };
  await files.write(`${root}/gateway`, bytesOf("in"));
  proxy.rule = undefined;
  expect(await files.read(`${root}/gateway`)).toEqual(bytesOf("in"));
});

it("finds the active NameNode of an hdfs URL", async () => {
  const standby = createServer((_, response) =>
    response.writeHead(403).end('{"RemoteException":{"exception":"StandbyException"}}'),
  );
  const files = await systemFor("hdfs:///found", {
    "fs.defaultFS": "hdfs://lake",
    "dfs.ha.namenodes.lake": "first, second",
    "dfs.namenode.http-address.lake.first": `127.0.0.1:${await listen(standby)}`,
    "dfs.namenode.http-address.lake.second": `127.0.0.1:${cluster.port}`,
    "kindling.storage.maxAttempts": "1",
  });
  await files.write("hdfs:///found/file", bytesOf("here"));
  expect(await files.list("hdfs:///found")).toMatchObject([
    { path: "hdfs://lake/found/file", size: 4 },
  ]);
  standby.close().closeAllConnections();
});

it("tells a denial from a missing login, and shows no token", async () => {
  const write = async (settings: Record<string, string>) =>
    (await systemFor(root, settings)).write(`${root}/guarded`, bytesOf("x"));
  expect((await failureOf(write({ "hadoop.user.name": "stranger" }))).condition).toBe(
    "ACCESS_DENIED",
  );
  proxy.rule = () => ({ status: 401 });
  const token = "c2VjcmV0LXRva2Vu";
  expect(
    (await failureOf(write({ "kindling.hdfs.delegationToken": token }), token)).condition,
  ).toBe("MISSING_CREDENTIALS");
  expect(proxy.requests.at(-1)!.url).toContain(`delegation=${token}`);
  proxy.rule = undefined;
});
