// Writes the bundle's declarations.
import { programOf, writeDeclarations } from "./declarations.mjs";

const entryPoints = { index: "src/index.ts", score: "src/score.ts" };
writeDeclarations(programOf(Object.values(entryPoints)), ".", entryPoints);
