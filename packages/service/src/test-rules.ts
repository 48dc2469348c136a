import {AssertionError} from 'node:assert';
import {join} from 'node:path';
import {messageOf, RuleBook} from '@coppice/config';
import {compileRules} from '@coppice/engine';
import {relativePath} from '@coppice/paths';
import {checksOf} from './examples/index.ts';
import {ProjectViews} from './project-view.ts';
import type {Service} from './service.ts';

export interface TestedRule {
  name: string;
  results: {title: string; failure: string | undefined}[];
}

function failureOf(run: () => void): string | undefined {
  try {
    return void run();
  } catch (error) {
    const isOutput = error instanceof AssertionError && error.generatedMessage && typeof error.actual === 'string';

    return isOutput
      ? `Expected:\n${String(error.expected).trimEnd()}\nGot:\n${String(error.actual)}`
      : messageOf(error);
  }
}

/** Runs the examples of the transforms and plugins that apply in the working folder. Each example is a file there. */
export async function testUserRules({configuration, cwd, root, options}: Service): Promise<TestedRule[]> {
  const book = await RuleBook.open(configuration.settingsIn(cwd));
  const views = new ProjectViews();
  const projectOf = (filename: string): ReturnType<ProjectViews['of']> =>
    views.of({path: join(cwd, filename), name: relativePath(root, join(cwd, filename)), generation: 0}, () => {});
  const rules = book.userRules.filter(
    ({name}) => options.only?.some((key) => `${name}/`.startsWith(`${key}/`)) ?? true,
  );

  try {
    compileRules(rules);
  } catch (error) {
    throw book.explain(error);
  }

  return rules.map(({name, rule}) => ({
    name,
    results: checksOf(rule, projectOf).map(({title, run}) => ({title, failure: failureOf(run)})),
  }));
}
