/** The settings of a property test: quick by default, and never fewer runs than that under `pnpm fuzz`. */
export function fuzzing(seed: number, runs: number): {seed: number; numRuns: number} {
  return {seed: seed + Number(process.env.FUZZ_SEED ?? 0), numRuns: Math.max(runs, Number(process.env.FUZZ_RUNS ?? 0))};
}
