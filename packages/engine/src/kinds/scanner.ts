import {findEntries, findFile, openTree, entryOf, pathOf, knownEntry} from '@coppice/filesystem';
import {__filesystem_name, childPath, programPathOf, types, type File, type NodePath} from '@coppice/syntax';
import type {Masks, RuleOptions, ScanContext, Scanner} from '../rule.ts';
import {expectFunctions, findingOf, type Behaviour, type RuleHost} from './kind.ts';

function treeCallsOf(file: File): NodePath[] {
  return file.program.body.flatMap((statement, index) => {
    const call = statement.type === 'ExpressionStatement' ? statement.expression : undefined;

    return call?.type === 'CallExpression' && types.isIdentifier(call.callee, {name: __filesystem_name})
      ? childPath(childPath(programPathOf(file), 'body', index), 'expression', -1)
      : [];
  });
}

export const isFileList = (file: File): boolean =>
  treeCallsOf(file).some(({node}) => types.isArrayExpression((node as types.CallExpression).arguments[0]));

/** A generator with the array methods that plugins call on it, which iterators have only from Node 22 on. */
function withListMethods<T>(items: Generator<T>): Generator<T> {
  if ('filter' in items) return items;

  return Object.assign(items, {
    filter: (test: (item: T) => unknown): T[] => [...items].filter(test),
    map: <U>(change: (item: T) => U): U[] => [...items].map(change),
    toArray: (): T[] => [...items],
  });
}

function contextFor(
  rule: Scanner<unknown>,
  options: RuleOptions,
  root: NodePath,
  run: RuleHost,
): ScanContext<unknown, object> {
  const progress = ({i, n}: {i: number; n: number}): void =>
    void run.progress?.emit('file', {i: i + 1, n, percent: `${Math.round(((i + 1) / n) * 100)}%`, rule: run.name});

  function* track(directory: NodePath, masks: Masks): Generator<NodePath> {
    const found = findEntries(entryOf(directory), masks);

    for (const [i, entry] of found.entries()) {
      progress({i, n: found.length});

      // An earlier fix may have removed its folder.
      if (entry.isAttached) yield pathOf(entry);
    }
  }

  return {
    name: run.name,
    run: run.treeRun(),
    options,
    progress,
    push(item, extra) {
      const finding = findingOf(rule, item, {options, ...extra});
      const entry = knownEntry(finding.path?.node);

      if (entry)
        finding.about = {name: entry.name, ...(rule.position && {position: rule.position(item, finding.context)})};

      finding.canFix = rule.canFix?.(item, finding.context);
      run.progress?.emit('push', {rule: run.name});
      run.push(finding);
    },
    trackFile: (directory, masks) => withListMethods(track(directory, masks)),
    crawlFile: (_directory, masks) => findFile(root, masks),
  };
}

export function scanner(rule: Scanner<unknown>, options: RuleOptions): Behaviour {
  expectFunctions(rule, ['scan', 'report', 'fix'], ['position', 'canFix']);

  return {
    literals: [[__filesystem_name]],
    fixesAtOnce: true,
    search(run) {
      for (const call of treeCallsOf(run.file)) {
        const {root, tree, close} = openTree(call);

        run.progress?.emit('start', {rule: run.name});

        try {
          tree.rule = run.name;
          rule.scan(root, contextFor(rule, options, root, run));
          run.flush();
          tree.afterFixes?.();
        } finally {
          tree.rule = undefined;
          close();
        }

        run.progress?.emit('end', {rule: run.name});
      }
    },
  };
}
