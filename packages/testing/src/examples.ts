import assert from 'node:assert/strict';
import type {Rule} from '@coppice/engine';
import {checksOf} from '@coppice/service/examples';
import {registerTest} from './runner.ts';

/** Registers a test for each of a rule's `meta.examples`, or of a transform's `examples`. */
export function testExamples(rule: Rule): void {
  const checks = checksOf(rule);

  assert.ok(checks.length > 0, `the rule has no '${rule.transform ? '' : 'meta.'}examples'`);

  for (const {title, run} of checks)
    registerTest(`${rule.meta?.description ?? rule.transform?.pattern}: ${title}`, run);
}
