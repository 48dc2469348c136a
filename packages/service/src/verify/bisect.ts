// Finds the fixes that make a command fail, in few runs of it. It knows nothing of the disk.

/** The smallest thing that can be taken back: what one rule did for one file. */
export interface Fix {
  path: string;
  rule: string;
}

export interface Experiment<Unit extends Fix> {
  /** Runs the command with just these fixes. Undefined when no more runs are allowed. */
  passes(fixes: readonly Unit[]): Promise<boolean | undefined>;
  /** Whether the output of the last failure points at this fix. Only a hint. */
  isSuspect(fix: Unit): boolean;
}

export interface Verdict<Unit extends Fix> {
  /** The last set that passed. */
  kept: Unit[];
  /** Each made the command fail when it joined a set that passed. */
  faulty: Unit[];
  /** The runs were used up before these were cleared. */
  untried: Unit[];
}

class OutOfRuns extends Error {}

/** Between files where there are several, so that a file's fixes are seldom tried apart. */
function halves<Unit extends Fix>(fixes: readonly Unit[]): [Unit[], Unit[]] {
  const paths = [...new Set(fixes.map(({path}) => path))];
  const first = new Set(paths.slice(0, paths.length >> 1));
  const isFirst = (fix: Unit, index: number): boolean =>
    paths.length > 1 ? first.has(fix.path) : index < fixes.length >> 1;

  return [fixes.filter(isFirst), fixes.filter((fix, index) => !isFirst(fix, index))];
}

class Bisection<Unit extends Fix> {
  readonly kept = new Set<Unit>();
  readonly faulty = new Set<Unit>();
  readonly #all: readonly Unit[];
  readonly #experiment: Experiment<Unit>;

  constructor(all: readonly Unit[], experiment: Experiment<Unit>) {
    this.#all = all;
    this.#experiment = experiment;
  }

  get open(): Unit[] {
    return this.#all.filter((fix) => !this.kept.has(fix) && !this.faulty.has(fix));
  }

  /** Keeps the group if the command passes with it beside all that is kept. */
  async #admits(group: readonly Unit[]): Promise<boolean> {
    const joining = new Set(group);
    const passes = await this.#experiment.passes(this.#all.filter((fix) => this.kept.has(fix) || joining.has(fix)));

    if (passes === undefined) throw new OutOfRuns();

    if (passes) for (const fix of group) this.kept.add(fix);

    return passes;
  }

  /** Narrows a group that fails to one fix. Where one part passes the other must fail, so that takes no run. */
  async #findOne(failing: Unit[]): Promise<void> {
    const suspects = new Set(failing.filter((fix) => this.#experiment.isSuspect(fix)));
    let group = failing;

    if (suspects.size > 0 && suspects.size < failing.length / 4) {
      const others = failing.filter((fix) => !suspects.has(fix));

      group = (await this.#admits(others)) ? [...suspects] : others;
    }

    while (group.length > 1) {
      const [first, second] = halves(group);

      group = (await this.#admits(first)) ? second : first;
    }

    this.faulty.add(group[0]!);
  }

  /** For a group with many faults. The largest part goes first, so that the most is kept if the runs are used up. */
  async #sift(failing: Unit[]): Promise<void> {
    const queue = [{group: failing, fails: true}];

    while (queue.length > 0) {
      const {group, fails} = queue.sort((a, b) => a.group.length - b.group.length).pop()!;

      if (!fails && (await this.#admits(group))) continue;

      if (group.length === 1) {
        this.faulty.add(group[0]!);
        continue;
      }

      const [first, second] = halves(group);
      const isCleared = await this.#admits(first);

      queue.push({group: second, fails: isCleared});

      if (!isCleared) queue.push({group: first, fails: true});
    }
  }

  async run(): Promise<void> {
    for (let {open} = this; open.length > 0 && !(await this.#admits(open)); {open} = this) {
      // One rule is often at fault in many files, and one file under many rules. What is like no known fault goes first.
      const unlike = open.filter((fix) =>
        [...this.faulty].every(({path, rule}) => path !== fix.path && rule !== fix.rule),
      );

      if (unlike.length === open.length) await this.#findOne(open);
      else if (unlike.length > 0 && !(await this.#admits(unlike))) await this.#findOne(unlike);
      else return this.#sift(this.open);
    }
  }
}

/** One faulty fix among `n` takes about `log2(n) + 2` runs. The command must be known to pass with no fix at all. */
export async function bisect<Unit extends Fix>(
  fixes: readonly Unit[],
  experiment: Experiment<Unit>,
): Promise<Verdict<Unit>> {
  const bisection = new Bisection(fixes, experiment);

  try {
    await bisection.run();
  } catch (error) {
    if (!(error instanceof OutOfRuns)) throw error;
  }

  return {kept: fixes.filter((fix) => bisection.kept.has(fix)), faulty: [...bisection.faulty], untried: bisection.open};
}
