/** Whether Spark's stages can be given this name as it is. They read a dot as a struct's field. */
export const isPlain = (name: string): boolean => !/[.`]/.test(name);

/** Hands out names for working columns that clash with none of the table's, in any case. */
export class Names {
  private readonly taken: Set<string>;

  constructor(columns: readonly string[]) {
    this.taken = new Set(columns.map((name) => name.toLowerCase()));
  }

  fresh(...words: string[]): string {
    const stem = words.join("_").replace(/[^\p{L}\p{N}_]+/gu, "_");
    let name = stem;
    for (let count = 2; this.taken.has(name.toLowerCase()); count++) name = `${stem}${count}`;
    this.taken.add(name.toLowerCase());
    return name;
  }
}
