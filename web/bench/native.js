// Measures the core natively, and GAP beside it.
import { execFileSync } from "node:child_process";
import { repo } from "../tests/harness.js";
import { longProblem } from "../tests/problems.js";

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** @type {(command: string, args: string[], input?: string) => string} */
const run = (command, args, input) => execFileSync(command, args, { cwd: repo, input, encoding: "utf8", maxBuffer: 1 << 28 });

/** @param {(what: string, figure: string, met: boolean | undefined) => void} report */
export function measureCore(report) {
  const output = run("go", ["test", "-run", "^$", "-bench", "Rewrite|Verdict|Blocks", "-count", "5", "./core"]);
  /** @type {(letters: number, benchmark?: string) => {ms: number, bytes: number}} */
  const at = (letters, benchmark = "Rewrite") => {
    const rows = [...output.matchAll(new RegExp(`${benchmark}/${letters}\\b\\S*\\s+\\d+\\s+(\\d+) ns/op\\s+(\\d+) B/op`, "g"))];
    return { ms: median(rows.map((row) => row[1] / 1e6)), bytes: rows[0][2] / letters };
  };
  const [small, large] = [at(100_000), at(1_000_000)];
  report("Core, bytes a letter", large.bytes.toFixed(0), large.bytes < 100);
  report(
    "Core, ten times the letters",
    `${small.ms.toFixed(1)} ms, then ${large.ms.toFixed(1)} ms: ${(large.ms / small.ms).toFixed(1)}×`,
    large.ms <= 12 * small.ms,
  );

  const [block, short, long] = [100, 100_000, 1_000_000].map((letters) => at(letters, "Verdict").ms);
  report("Verdict, a block of 400 elements", `${block.toFixed(1)} ms`, block < 2000);
  report(
    "Verdict, ten times the letters",
    `${short.toFixed(0)} ms, then ${long.toFixed(0)} ms: ${(long / short).toFixed(1)}×`,
    long <= 12 * short,
  );

  for (const kind of ["corner", "hexagon", "projective"]) {
    const [few, many] = [10_000, 100_000].map((elements) => at(elements, `Blocks/${kind}`).ms);
    report(
      `Verdict, ten times the blocks (${kind})`,
      `${few.toFixed(0)} ms, then ${many.toFixed(0)} ms: ${(many / few).toFixed(1)}×`,
      many <= 12 * few,
    );
  }

  const search = run("go", ["test", "-run", "^$", "-bench", "Work", "-benchtime", "3x", "./core"]);
  const longest = Math.max(...[...search.matchAll(/([\d.]+) longest-ms/g)].map((row) => Number(row[1])));
  report("Search, the longest piece of work", `${longest.toFixed(1)} ms`, longest > 0 && longest < 2);

  // The exported program's first part builds the word, and defines image by MappedWord.
  const program = run("build/meander", ["rewrite", "--format", "gap", "-"], longProblem(100_000));
  const timing =
    'start := Runtime();; IsOne(meander.image(meander.f, "f")) and IsOne(meander.image(meander.h, "h")); Print(Runtime() - start, "\\n");\n';
  const gap = Number(run("gap", ["-q", "-A"], program.slice(0, program.indexOf("meander.inboth :=")) + timing).match(/true\s+(\d+)/)[1]);
  report("Core against GAP", `GAP ${gap} ms: ${(gap / small.ms).toFixed(0)}×`, undefined);
}
