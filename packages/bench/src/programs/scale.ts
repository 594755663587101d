// One learner in a process of its own. Arguments: PARQUET LEARNER FITS. For each fit it
// prints the seconds, and the process's peak memory so far above what it used when idle.
import { SparkSession } from "kindling";
import { assembled, learners } from "../learners.js";

const [path, name, fits] = process.argv.slice(2);
const spark = SparkSession.builder().master("local[2]").getOrCreate();
const idle = process.memoryUsage.rss();
const table = assembled(await spark.read.parquet(path)).cache();
await table.count();
for (let fit = 0; fit < Number(fits); fit++) {
  const start = performance.now();
  await learners[name as keyof typeof learners].fit(table);
  console.log(
    [(performance.now() - start) / 1000, process.resourceUsage().maxRSS * 1024 - idle].join("\t"),
  );
}
