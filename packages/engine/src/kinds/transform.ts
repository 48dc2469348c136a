import {Misfit} from '@coppice/pattern';
import {FileSearch, type Match, splitText, Transform} from '@coppice/pattern/transform';
import {forgetBindings, markScopeStale, type Node, pathTo, programPathOf, walk} from '@coppice/syntax';
import {normalizeTree} from '../normalize.ts';
import type {RuleOptions, TransformDefinition, TransformRule} from '../rule.ts';
import {exclusionOf, type Behaviour, type RuleHost} from './kind.ts';

const LONGEST_VALUE = 60;
const KEYS = new Set(['pattern', 'where', 'rewrite', 'message', 'examples', 'filter', 'folder']);

function oneLine(text: string): string {
  const line = text.replaceAll(/\s+/g, ' ').trim();

  return line.length > LONGEST_VALUE ? `${line.slice(0, LONGEST_VALUE - 1)}…` : line;
}

function check(definition: TransformDefinition): void {
  const {pattern, rewrite, message} = definition;
  const unknown = Object.keys(definition).find((key) => !KEYS.has(key));

  if (unknown)
    throw new Error(`a transform has no '${unknown}'. It has pattern, where, rewrite, message, filter and examples`);

  for (const [name, value] of Object.entries({pattern, rewrite: rewrite ?? '', message: message ?? ''}))
    if (typeof value !== 'string') throw new Error(`its '${name}' must be a string`);
}

function defaultMessage({pattern, rewrite}: TransformDefinition): string {
  const codeOf = (text: string): string => oneLine(text.replace(/^(?:\s*import\b[^;'"]*(['"]).*?\1;?(?=\s*\S))+/, ''));

  if (rewrite === undefined) return `Matches '${codeOf(pattern)}'`;

  return rewrite.trim() ? `Use '${codeOf(rewrite)}' in place of '${codeOf(pattern)}'` : `Remove '${codeOf(pattern)}'`;
}

function messageFor(template: string, {state}: Match): string {
  const fill = (part: string): string => {
    const value = state.values.get(part);

    return value ? oneLine(state.textOf([value].flat())) : part;
  };

  return splitText(template).map(fill).join('');
}

/** Those with offsets. The others are new, and are marked as such. */
function nodesOnlyIn(roots: readonly Node[], others: readonly Node[]): Node[] {
  const nodes = new Set<Node>();

  for (const root of roots) walk(root, (node) => void (typeof node.start === 'number' && nodes.add(node)));

  for (const root of others) walk(root, (node) => void nodes.delete(node));

  return [...nodes];
}

/** Inner matches go first, so that one pass is enough and the imports are settled once. */
function applyAll(matches: readonly Match[], search: FileSearch, {file, ownOutput}: RuleHost): void {
  const imports = search.openImports();

  for (const found of matches.toReversed()) {
    const match = search.matchAgain(found);
    let replacement;

    try {
      replacement = match && search.replacementFor(match, imports);
    } catch (error) {
      if (!(error instanceof Misfit)) throw error;
    }

    if (!match || !replacement) continue;

    const {reading, nodes} = match;

    // A placeholder that is used twice copies the output of the matches inside it too.
    const copied = reading.reproduces ? nodesOnlyIn(replacement.nodes, nodes) : [];

    replacement.apply();

    // An object that a placeholder matched may now stand where a destructuring pattern does.
    for (const node of replacement.nodes) normalizeTree(node);

    for (const node of [...replacement.nodes, ...replacement.copies])
      ownOutput.add(reading, replacement.copies.includes(node) ? node : nodes[0]!, node, reading.reproduces);

    for (const node of copied) ownOutput.add(reading, node, node, true);
  }

  imports.finish();
  forgetBindings(file);
  markScopeStale(programPathOf(file));
}

export function transformer(rule: TransformRule, options: RuleOptions): Behaviour {
  const {transform: definition} = rule;

  check(definition);

  const transform = new Transform(definition);
  const isExcluded = exclusionOf({}, options);
  const {filter, message, folder} = definition;
  const fixedMessage = defaultMessage(definition);

  return {
    literals: transform.literals.every((names) => names.length > 0) ? transform.literals : undefined,
    isDeclarative: !filter,
    report: (match) => (message === undefined ? fixedMessage : messageFor(message, match as Match)),
    search(run) {
      const search = new FileSearch(transform, run.file, folder);
      let batch: Match[] | undefined = [];

      for (const match of search.findAll()) {
        const {reading, nodes, state} = match;

        if (run.ownOutput.has(reading, nodes[0]!)) continue;

        const path = pathTo<Node>(programPathOf(run.file), nodes[0]!);
        let obstacle: string | undefined;

        if (isExcluded?.(path) || (filter && !filter(Object.fromEntries(state.values), path))) continue;

        try {
          if (reading.plan && !search.replacementFor(match)) continue;
        } catch (error) {
          if (!(error instanceof Misfit)) throw error;

          obstacle = error.message;
        }

        // Working out a finding's edit makes its fix alone, after the search.
        const fix = (): void => (batch ? void batch.push(match) : applyAll([match], search, run));

        run.push({path, item: match, context: {options}, canFix: reading.plan !== undefined, obstacle, fix});
      }

      run.flush();

      if (batch.length > 0) applyAll(batch, search, run);

      batch = undefined;
    },
  };
}
