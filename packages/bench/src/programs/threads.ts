// What a second thread gains one learner. Arguments: PARQUET LEARNER. It prints that gain, then the
// machine's own (that of two fits at once, on a thread each, which share nothing), then how many cores
// the two threads kept busy. A virtual machine's cores change speed from one second to the next, so
// the fits take turns and their times add up.
import { once } from "node:events";
import { parentPort, Worker } from "node:worker_threads";
import { SparkSession } from "kindling";
import { assembled, learners } from "../learners.js";

/** The turns go on until there have been this many, and they have taken this long. */
const [ROUNDS, MILLISECONDS] = [5, 90_000];

const [path, name] = process.argv.slice(2);
const session = (threads: number): SparkSession =>
  SparkSession.builder().master(`local[${threads}]`).getOrCreate();
const table = assembled(await session(1).read.parquet(path)).cache();

async function timeFit(threads: number): Promise<number> {
  session(threads);
  const start = performance.now();
  await learners[name as keyof typeof learners].fit(table);
  return performance.now() - start;
}

async function compare(): Promise<void> {
  const twin = new Worker(new URL(import.meta.url), { argv: [path, name] });
  const timeTwins = async (): Promise<number> => {
    const reply = once(twin, "message") as Promise<[number]>;
    twin.postMessage("fit");
    return ((await timeFit(1)) + (await reply)[0]) / 2;
  };
  await timeFit(2);
  await timeTwins();
  let [alone, shared, apart, busy] = [0, 0, 0, 0];
  for (let round = 0; round < ROUNDS || alone + shared + apart < MILLISECONDS; round++) {
    const before = process.cpuUsage();
    shared += await timeFit(2);
    const { user, system } = process.cpuUsage(before);
    busy += (user + system) / 1000;
    alone += await timeFit(1);
    apart += await timeTwins();
  }
  await twin.terminate();
  console.log([alone / shared, (2 * alone) / apart, busy / shared].join("\t"));
}

const port = parentPort;
if (port) port.on("message", () => void timeFit(1).then((time) => port.postMessage(time)));
else await compare();
