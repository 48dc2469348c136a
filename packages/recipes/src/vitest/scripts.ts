// The commands that run Jest, in scripts and in CI workflows.
import {posix} from 'node:path';
import type {RecipeCommand, RecipeProject} from '../define.ts';
import type {Migration} from './migration.ts';
import {wayTo} from './paths.ts';
import {configOf} from './suites.ts';

/** Flags without a value, by their names in lower case and without dashes. */
const SWITCHES = new Map<string, string[]>([
  ['coverage', ['--coverage']],
  ['collectcoverage', ['--coverage']],
  ['nocoverage', ['--coverage.enabled=false']],
  ['runinband', ['--no-file-parallelism']],
  ['i', ['--no-file-parallelism']],
  ['verbose', ['--reporter=verbose']],
  ['json', ['--reporter=json']],
  ['silent', ['--silent=true']],
  ['updatesnapshot', ['--update']],
  ['u', ['-u']],
  ['onlychanged', ['--changed']],
  ['o', ['--changed']],
  ['lastcommit', ['--changed=HEAD~1']],
  ['passwithnotests', ['--passWithNoTests']],
  ['logheapusage', ['--logHeapUsage']],
  ['nocache', ['--no-cache']],
  ['bail', ['--bail=1']],
  ['b', ['--bail=1']],
  ['randomize', ['--sequence.shuffle.tests']],
  ['detectopenhandles', ['--reporter=default', '--reporter=hanging-process']],
  ['nocolor', ['--no-color']],
  // Vitest does these by itself, or by the command that it is given.
  ...'ci colors color forceexit cache nowatchman watch watchall findrelatedtests listtests runtestsbypath'
    .split(' ')
    .map((name): [string, string[]] => [name, []]),
]);

/** Flags with a value. An empty name makes the value a filter of files. */
const OPTIONS = new Map([
  ['t', '--testNamePattern'],
  ['testnamepattern', '--testNamePattern'],
  ['w', '--maxWorkers'],
  ['maxworkers', '--maxWorkers'],
  ['env', '--environment'],
  ['testenvironment', '--environment'],
  ['testtimeout', '--testTimeout'],
  ['shard', '--shard'],
  ['changedsince', '--changed'],
  ['outputfile', '--outputFile'],
  ['coveragedirectory', '--coverage.reportsDirectory'],
  ['coveragereporters', '--coverage.reporter'],
  ['collectcoveragefrom', '--coverage.include'],
  ['selectprojects', '--project'],
  ['reporters', '--reporter'],
  ['rootdir', '--root'],
  ['seed', '--sequence.seed'],
  ['c', '--config'],
  ['config', '--config'],
  ['testpathpattern', ''],
  ['testpathpatterns', ''],
]);

/** Vitest lacks these, and their value must not be taken for a filter. */
const TAKES_VALUE =
  /^(?:cachedirectory|projects|roots|testmatch|testregex|testpathignorepatterns|setupfiles\w*|preset|coverage\w+|workeridlememorylimit|testresultsprocessor|testrunner|ignoreprojects|global\w+|transform\w*|module\w+)$/;

const keyOf = (flag: string): string => flag.replaceAll('-', '').toLowerCase();

class Arguments {
  readonly words: string[] = [];
  /** The flags that are on. */
  readonly switches = new Set<string>();
  readonly #migration: Migration;
  readonly #command: RecipeCommand;

  constructor(migration: Migration, command: RecipeCommand, old: readonly string[]) {
    const rest = [...old];

    this.#migration = migration;
    this.#command = command;

    for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
      const [, flag, value] = /^(--?\w[\w-]*)(?:=(.*))?$/s.exec(word) ?? [];

      if (!flag) this.#filter(word);
      else if (SWITCHES.has(keyOf(flag)))
        this.#switch(keyOf(flag), value ?? (/^(?:true|false|\d+)$/.test(rest[0] ?? '') ? rest.shift() : undefined));
      else if (OPTIONS.has(keyOf(flag))) this.#option(flag, value ?? rest.shift() ?? '');
      else
        this.#leave(
          `Vitest has no flag like '${value === undefined && TAKES_VALUE.test(keyOf(flag)) ? `${word} ${rest.shift()}` : word}', so it was taken out.`,
        );
    }
  }

  #leave(message: string): void {
    const {file, script} = this.#command;

    this.#migration.project.leave(file, script === undefined ? message : `Script '${script}': ${message}`);
  }

  #filter(word: string): void {
    if (/[\\^|(*+]|\$$/.test(word))
      this.#leave(`Vitest looks for '${word}' as plain text in the names of files, not as a pattern.`);

    this.words.push(word);
  }

  #switch(key: string, value: string | undefined): void {
    if (value === 'false') this.words.push(...(SWITCHES.get(`no${key}`) ?? []));
    else if (/^b(?:ail)?$/.test(key) && Number(value)) this.words.push(`--bail=${value}`);
    else this.words.push(...SWITCHES.get(key)!);

    if (value !== 'false') this.switches.add(key);
  }

  #option(flag: string, value: string): void {
    const name = OPTIONS.get(keyOf(flag))!;

    if (name === '--config') return this.#config(value);

    if (name === '--environment' && value === 'jsdom')
      this.#migration.need(this.#command.folder ?? '.', 'jsdom', this.#migration.versions.jsdomRange);

    if (name === '--reporter' && !/^(?:default|jest-junit|github-actions)$/.test(value))
      this.#leave(`Vitest cannot use the reporter '${value}', so it was taken out.`);
    else if (!name) this.#filter(value);
    // A value that is a word of its own keeps its quotes, and any variable in it.
    else if (this.#command.words.includes(value))
      this.words.push(flag === '-t' ? flag : name, value === 'jest-junit' ? 'junit' : value);
    else this.words.push(`${name}=${value.replace(/^jest-(?=junit$)/, '')}`);
  }

  #config(value: string): void {
    const name = this.#migration.newSettings.get(configOf(this.#command) ?? '');
    const relative = name && wayTo(this.#command.folder!, name);

    if (!relative) this.#leave(`'--config ${value}' was taken out, since those settings were not carried over.`);
    else if (!/^vite(?:st)?\.config\.\w+$/.test(relative)) this.words.push('--config', relative);
  }
}

function runOfVitest(migration: Migration, command: RecipeCommand): string[] {
  const [program, ...old] = command.words as [string, ...string[]];
  const {words, switches} = new Arguments(migration, command, old);
  const isWatching = switches.has('watch') || switches.has('watchall');
  const vitest = program
    .replace(/jest(?:-cli)?\/bin\/jest(?:\.js)?$/, 'vitest/vitest.mjs')
    .replace(/jest(?:@.*)?$/, 'vitest');

  if (switches.has('findrelatedtests')) return [vitest, 'related', ...(isWatching ? [] : ['--run']), ...words];

  return [vitest, ...(switches.has('listtests') ? ['list', '--filesOnly'] : [isWatching ? 'watch' : 'run']), ...words];
}

export function rewriteScripts(migration: Migration): void {
  const {project} = migration;
  const commands = project.commands();

  /** Do arguments that are added to the script reach Jest? */
  function endsInJest(folder: string | undefined, script: string | undefined, depth = 0): boolean {
    const last = commands.findLast((each) => each.script === script && posix.dirname(each.file) === folder);

    return (
      script !== undefined &&
      last !== undefined &&
      depth < commands.length &&
      (last.name === 'jest' || endsInJest(folder, last.scripts[0], depth + 1))
    );
  }

  project.editCommands((command) => {
    const {name, words, folder, scripts} = command;

    // Such a command runs no tests. It stays, and the summary names it.
    if (name === 'jest' && words.some((word) => /^(?:clearcache|showconfig|init)$/.test(keyOf(word)))) return undefined;

    if (name === 'jest') return runOfVitest(migration, command);

    if (!/^(?:npm|pnpm|yarn)$/.test(name) || !endsInJest(folder, scripts[0])) return undefined;

    // npm keeps the flags before `--` for itself.
    const start = words.indexOf(words.includes('--') || name === 'npm' ? '--' : scripts[0]!) + 1;

    if (start === 0 || start === words.length) return undefined;

    const added = new Arguments(migration, command, words.slice(start));
    const all = [...added.words, ...(added.switches.has('watch') || added.switches.has('watchall') ? ['--watch'] : [])];

    return [...words.slice(0, all.length === 0 && words[start - 1] === '--' ? start - 1 : start), ...all];
  });
}

const OTHER_RUNNERS = /^(?:react-scripts|react-app-rewired|craco|tsdx|dts|kcd-scripts|vue-cli-service|ng|nx|umi)$/;

/** Names the tools that may start Jest themselves, and says whether there are any. */
export function nameOtherRuns(project: RecipeProject): boolean {
  const runs = project
    .commands()
    .filter(({name, words}) => OTHER_RUNNERS.test(name) && /^test(?::unit)?$/.test(words[1] ?? ''));

  for (const {file, name, words} of runs)
    project.leave(
      file,
      `'${name} ${words[1]}' may run Jest with settings of its own. Install 'jest', write those into its settings, have the script run it, and migrate then.`,
    );

  return runs.length > 0;
}
