import assert from 'node:assert/strict';
import type {Example, ExampleInput, Rule} from '@coppice/engine';
import {parseSource, type ProjectView} from '@coppice/syntax';
import {applyRule, type ApplyOptions} from './apply-rule.ts';
import {applyScanner, type Files} from './apply-scanner.ts';
import {wrapData} from './wrap-data.ts';

const commentsOf = (code: string, {filename}: ApplyOptions): string[] =>
  (parseSource(wrapData(code, filename).source, {filename}).comments ?? [])
    .map(({value}) => value.replaceAll(/\s+/g, ' ').trim())
    .sort();

function checkFix(rule: Rule, before: string, after: string, options: ApplyOptions): void {
  const {code, places} = applyRule(rule, before, options);

  assert.ok(places.length > 0, 'the rule found nothing');
  assert.equal(code, after);
  assert.equal(applyRule(rule, code, options).code, code, 'a second run changed the result');

  // A rewrite may bring comments of its own.
  if (!options.unsafe && !rule.transform)
    assert.deepEqual(commentsOf(code, options), commentsOf(before, options), 'a comment was lost');
}

function checkTreeExample(rule: Rule, example: Example): void {
  const {options} = example;
  const asFiles = (input: ExampleInput): Files => (Array.isArray(input) ? input.toSorted() : (input as Files));

  if ('valid' in example) return assert.deepEqual(applyScanner(rule, asFiles(example.valid), {options}).places, []);

  const [before, after] = [asFiles(example.before), asFiles(example.after)];
  const unsafe = example.unsafe ?? rule.meta?.fix.safety === 'unsafe';
  const {files, places} = applyScanner(rule, before, {options, unsafe});

  if (example.unsafe)
    assert.deepEqual(applyScanner(rule, before, {options}).files, before, 'an unsafe fix was applied as safe');

  assert.ok(places.length > 0, 'the rule found nothing');
  assert.deepEqual(files, after);
  assert.deepEqual(applyScanner(rule, after, {options, unsafe}).files, after, 'a second run changed the result');
}

/** Checks one example: its output, that it parses and keeps its comments, and that a second run changes nothing. */
function checkExample(rule: Rule, example: Example, project: ProjectView | undefined): void {
  const options: ApplyOptions = {filename: example.filename, options: example.options, project};

  if (typeof ('valid' in example ? example.valid : example.before) !== 'string') return checkTreeExample(rule, example);

  if ('valid' in example)
    return assert.deepEqual(
      applyRule(rule, example.valid as string, options).places.map(({message}) => message),
      [],
      'the rule reported this code',
    );

  const before = example.before as string;

  if (example.unsafe) assert.equal(applyRule(rule, before, options).code, before, 'an unsafe fix was applied as safe');

  checkFix(rule, before, example.after as string, {
    ...options,
    unsafe: example.unsafe ?? rule.meta?.fix.safety === 'unsafe',
  });
}

function titleOf(example: Example): string {
  const input = 'valid' in example ? example.valid : example.before;
  const text = typeof input === 'string' ? input : JSON.stringify(input);

  return `${'valid' in example ? 'accepts' : 'fixes'} ${text.replaceAll(/\s+/g, ' ').trim().slice(0, 70)}`;
}

export interface Check {
  title: string;
  /** Throws if the example does not hold. */
  run(): void;
}

/** One for each example. `projectOf` lets a file of that name follow imports into a real project. */
export function checksOf(rule: Rule, projectOf?: (filename: string) => ProjectView): Check[] {
  const {meta, transform} = rule;

  // TypeScript with JSX reads most examples, as it does patterns.
  const ofTransform = transform?.examples?.map((example) => ({
    filename: 'example.tsx',
    ...example,
    ...('before' in example && {after: example.after ?? example.before}),
  }));

  return ((ofTransform as Example[] | undefined) ?? meta?.examples ?? []).map((example) => ({
    title: titleOf(example),
    run: () => checkExample(rule, example, projectOf?.(example.filename ?? 'example.js')),
  }));
}
