import {OK, PLACE} from '@coppice/config/exit-codes';
import {harmless, harmlessLines, painter, plural} from '@coppice/reporters';
import {testUserRules} from '@coppice/service/authoring';
import type {Mode} from '../modes.ts';

const indented = (text: string): string => harmlessLines(text.trimEnd()).replaceAll(/^/gm, '    ');

export const testRules: Mode = async ({service, terminal: {out}, note}) => {
  const paint = painter(out);
  const rules = await testUserRules(service);
  const results = rules.flatMap(({name, results: own}) => own.map((result) => ({name, ...result})));
  const failed = results.filter(({failure}) => failure !== undefined);
  const untested = rules.filter((rule) => rule.results.length === 0).map(({name}) => `'${name}'`);

  for (const {name, title, failure} of results) {
    out.write(
      `${failure === undefined ? paint('green', 'ok  ') : paint('red', 'FAIL')} ${harmless(`${name}: ${title}`)}\n`,
    );

    if (failure !== undefined) out.write(`${indented(failure)}\n`);
  }

  out.write(
    `${plural(results.length, 'example')}: ${results.length - failed.length} passed, ${failed.length} failed\n`,
  );

  if (untested.length > 0) note(`No examples: ${untested.join(', ')}.`);

  if (results.length === 0) note(`Give a transform "examples", such as [{"before": "old(1);", "after": "fresh(1);"}].`);

  return failed.length > 0 || results.length === 0 ? PLACE : OK;
};
