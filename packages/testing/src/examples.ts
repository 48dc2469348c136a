import assert from 'node:assert/strict';
import type {Example, Rule} from '@coppice/engine';
import {parseSource} from '@coppice/syntax';
import {applyRule, type ApplyOptions} from './apply-rule.ts';
import {registerTest} from './runner.ts';

const commentsOf = (code: string, {filename}: ApplyOptions): string[] =>
  (parseSource(code, {filename}).comments ?? []).map(({value}) => value.replaceAll(/\s+/g, ' ').trim()).sort();

function checkFix(rule: Rule, before: string, after: string, options: ApplyOptions): void {
  const {code, places} = applyRule(rule, before, options);

  assert.ok(places.length > 0, 'the rule found nothing');
  assert.equal(code, after);
  assert.equal(applyRule(rule, code, options).code, code, 'a second run changed the result');

  if (!options.unsafe) assert.deepEqual(commentsOf(code, options), commentsOf(before, options), 'a comment was lost');
}

/** Checks one example: its output, that it parses and keeps its comments, and that a second run changes nothing. */
export function checkExample(rule: Rule, example: Example): void {
  const options: ApplyOptions = {filename: example.filename, options: example.options};

  if ('valid' in example) return assert.deepEqual(applyRule(rule, example.valid as string, options).places, []);

  const before = example.before as string;

  if (example.unsafe) assert.equal(applyRule(rule, before, options).code, before, 'an unsafe fix was applied as safe');

  checkFix(rule, before, example.after as string, {...options, unsafe: example.unsafe ?? rule.meta?.fix.safety === 'unsafe'});
}

function titleOf(example: Example): string {
  const input = 'valid' in example ? example.valid : example.before;
  const text = typeof input === 'string' ? input : JSON.stringify(input);

  return `${'valid' in example ? 'accepts' : 'fixes'} ${text.replaceAll(/\s+/g, ' ').trim().slice(0, 70)}`;
}

/** Registers a test for each of a rule's `meta.examples`. */
export function testExamples(rule: Rule): void {
  const {description, examples = []} = rule.meta ?? {};

  assert.ok(examples.length > 0, `the rule has no 'meta.examples'`);

  for (const example of examples) registerTest(`${description}: ${titleOf(example)}`, () => checkExample(rule, example));
}
