import {harmless} from '@coppice/reporters/text';

/** Milliseconds by rule. */
export type Timing = Map<string, number>;

/** Gives the engine's `onRule`, which adds to `timing` and then tells `next`. */
export function stopwatch(
  timing: Timing,
  next?: (rule: string | undefined) => void,
): (rule: string | undefined) => void {
  let current: string | undefined;
  let since = 0;

  return (rule) => {
    const now = performance.now();

    if (current !== undefined) timing.set(current, (timing.get(current) ?? 0) + now - since);

    [current, since] = [rule, now];
    next?.(rule);
  };
}

export function addTiming(total: Timing, part: Timing | undefined): void {
  for (const [rule, ms] of part ?? []) total.set(rule, (total.get(rule) ?? 0) + ms);
}

export function describeTiming(timing: Timing): string {
  const rows = [...timing].sort((a, b) => b[1] - a[1]);
  const total = rows.reduce((sum, [, ms]) => sum + ms, 0);
  const row = (ms: string, share: string, rule: string): string =>
    `${ms.padStart(10)} ${share.padStart(6)}  ${harmless(rule)}\n`;

  return [
    row('time (ms)', 'share', 'rule'),
    ...rows.map(([rule, ms]) => row(ms.toFixed(1), `${(total && (ms / total) * 100).toFixed(1)}%`, rule)),
    row(total.toFixed(1), '', `in rules, of ${performance.now().toFixed(0)} ms for the whole run`),
  ].join('');
}
