import {join} from 'node:path';
import {catalogue, RuleBook, TREE_NAME} from '@coppice/config';
import {
  compileRules,
  lintTree,
  type Place,
  type RuleSet,
  type RuleUse,
  type TreeOptions,
  type TreeResult,
} from '@coppice/engine';
import type {FileTree, Plan} from '@coppice/filesystem';
import {keepReferences, toPath} from '@coppice/operator-references';
import type {File} from '@coppice/syntax';
import {checkRuleNames} from '../check-rule-names.ts';
import {Confinement} from '../confine.ts';
import {treeFailure} from '../death.ts';
import {failure} from '../errors.ts';
import type {Service} from '../service.ts';
import type {Observer} from '../task.ts';
import {tryUserRules} from '../try-rules.ts';
import {loadCachedTree, planChanges} from './plan.ts';
import {settingsOfTree} from './settings.ts';

export interface TreeLint extends TreeResult {
  tree: FileTree;
  /** Did a rule about unused code run? */
  hasSoughtUnused: boolean;
  /** The names of the rules that ran. */
  rules: ReadonlySet<string>;
}

export interface TreeFixes extends TreeLint {
  plan: Plan;
}

export interface TreeLintOptions {
  onProgress?(done: number, total: number): void;
  /** The paths that the user gave. */
  paths?: readonly string[];
  /** Gives another tree than the working folder's. */
  load?(): {file: File; tree: FileTree};
  /** These findings are reported and not fixed. Unused code among them stays with all that it uses. `file` is absolute. */
  isHeldBack?(file: string, rule: string, message: string): boolean;
}

interface TreeRules {
  unused: RuleSet | undefined;
  others: RuleSet;
  names: ReadonlySet<string>;
}

const isAboutUnused = (use: RuleUse): boolean =>
  use.rule.meta !== undefined && catalogue.some(({name, pack}) => name === use.name && pack === 'unused');

/** The limits of time and memory for one file are given again for this many entries of the tree. */
const ENTRIES_PER_LIMIT = 500;

async function loadRules(service: Service, onLoad: Observer['onLoad']): Promise<TreeRules> {
  const {cwd, configuration, options, note} = service;
  const path = join(cwd, TREE_NAME);
  const book = await RuleBook.open(configuration.settingsFor(path), onLoad);

  if (options.only) await checkRuleNames(service, 'tree');

  configuration.notes().forEach(note);

  // A rule for package.json finds nothing here, and would cost a walk of the whole tree.
  const uses = (await book.usesFor(path)).filter(({rule}) => !rule.meta?.files || rule.meta.files.includes(TREE_NAME));

  const unused = uses.filter(isAboutUnused);

  try {
    tryUserRules(book, uses, onLoad);

    return {
      unused: unused.length > 0 ? compileRules(unused) : undefined,
      others: compileRules(uses.filter((use) => !unused.includes(use))),
      names: new Set(uses.map(({name}) => name)),
    };
  } catch (error) {
    throw book.explain(error);
  }
}

function lintInStages(file: File, {unused, others}: TreeRules, options: TreeOptions): TreeResult {
  // Each removal may leave more unused. It comes first, so that the other rules see only what stays.
  const first = unused && lintTree(file, unused, {...options, fixCount: Infinity});

  // One pass, as in RedLint: a scanner that always pushes would otherwise repeat its fix.
  const rest = lintTree(file, others, {...options, fixCount: 1});

  return first ? {...rest, places: first.places.concat(rest.places), fixed: first.fixed.concat(rest.fixed)} : rest;
}

async function runRules(
  service: Service,
  fix: boolean,
  {onProgress, isHeldBack, load}: TreeLintOptions,
): Promise<TreeLint> {
  const confinement = new Confinement();
  const {limits} = service.configuration.settingsIn(service.cwd);
  const observer = service.options.treeObserver;
  let shares = 1;

  const answer = await confinement.run(async () => {
    observer?.onStart(0);

    const rules = await loadRules(service, (plugin) => {
      confinement.plugin = plugin;
      observer?.onLoad(plugin);
    });

    observer?.onEnd();

    const {file, tree, saveCache} = load ? {...load(), saveCache: undefined} : loadCachedTree(service);

    const options: TreeOptions = {
      fix,
      settings: settingsOfTree(service, tree),
      isHeldBack: isHeldBack && ((name, rule, message) => isHeldBack(toPath(name), rule, message)),
      onRule(name) {
        tree.rule = confinement.rule = name;
        observer?.onRule(name);
      },
      progress: onProgress && {
        emit: (event, {i, n}: {i?: number; n?: number}) => event === 'file' && onProgress(i!, n!),
      },
    };

    if (fix) keepReferences(tree);

    shares = Math.ceil(tree.root.size / ENTRIES_PER_LIMIT);
    observer?.onStart(shares);

    const lint = (): TreeResult => lintInStages(file, rules, options);
    const result = observer ? lint() : confinement.within(limits.time * shares * 1000, lint);

    observer?.onRule(undefined);
    saveCache?.();

    return {...result, tree, rules: rules.names, hasSoughtUnused: rules.unused !== undefined};
  });

  observer?.onEnd();

  if ('result' in answer) return answer.result;

  throw treeFailure(answer.death, limits, shares);
}

function refuseCrashes(places: readonly Place[]): void {
  const crashes = places.filter((place) => place.failure);
  const lines = crashes.map(({rule, message}) => `${rule}: ${message.replace(/\.?$/, '.')}`);

  if (crashes.length > 0) throw failure([...lines, 'Nothing was changed.'].join('\n'), {stack: crashes[0]!.stack});
}

/** Runs the rules about files on the working folder. */
export const scanTree = (service: Service, options: TreeLintOptions = {}): Promise<TreeLint> =>
  runRules(service, false, options);

/** The same with fixes, which come back as a plan. */
export async function planTreeFixes(service: Service, options: TreeLintOptions = {}): Promise<TreeFixes> {
  const result = await runRules(service, true, options);

  refuseCrashes(result.places);

  return {...result, plan: await planChanges(service, result.tree, undefined, options.paths)};
}
