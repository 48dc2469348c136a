const POLITE_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Ctrl-C halfway through a plan would leave the project broken until the next run, so the plan is finished first. */
export function withoutInterruption<T>(work: () => T): T {
  const ignore = (): void => {};

  for (const signal of POLITE_SIGNALS) process.on(signal, ignore);

  try {
    return work();
  } finally {
    for (const signal of POLITE_SIGNALS) process.off(signal, ignore);
  }
}
