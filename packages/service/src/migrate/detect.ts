// Whether `--fix` has CommonJS to convert. It loads no parser, since nearly every run has none.
import {chooseBuiltIn, createLayerMatcher, type Settings, statesOf} from '@coppice/config';
import {attempt, readSource} from '@coppice/disk';
import {mayUseCommonJs} from '@coppice/modules/words';
import {isModuleToNode, memo, packageTypeIn} from '@coppice/syntax/text';
import {isForeignFolder} from '../lint/origin.ts';
import type {Selection} from '../lint/select.ts';
import type {Service} from '../service.ts';

export const CONVERT_RULE = 'nodejs/convert-commonjs-to-esm';

/** Tells whether the configuration has the rule on for a file. */
export function createRuleTest({configuration, repository}: Service): (path: string) => boolean {
  const bySettings = new Map<Settings, {marksOf(path: string): string; verdicts: Map<string, boolean>}>();

  return (path) => {
    const settings = configuration.settingsFor(path);
    const {marksOf, verdicts} = memo(bySettings, settings, () => ({
      marksOf: createLayerMatcher(settings.layers),
      verdicts: new Map(),
    }));
    const marks = marksOf(path);
    const isOn = memo(verdicts, marks, () =>
      chooseBuiltIn(settings, statesOf(settings, marks)).some(({name}) => name === CONVERT_RULE),
    );

    // What is served goes to a browser, which the package's type means nothing to.
    return isOn && !isForeignFolder(repository.factsOf(path).servedFolder, {path, settings});
  };
}

/** The first of the files that Node takes for an ES module although it seems to be written as CommonJS. */
export function findCommonJs(service: Service, {files, isDraft, shard}: Selection): string | undefined {
  // The conversion is one change to a whole project: it cannot be split up, or applied to another version of a file.
  if (isDraft || shard) return undefined;

  const isOn = createRuleTest(service);

  const isModule = (path: string): boolean =>
    isModuleToNode({filename: path, packageType: packageTypeIn(service.repository.packages.scopeOf(path)?.manifest)});

  return files.find(
    (path) => isModule(path) && isOn(path) && mayUseCommonJs(attempt(() => readSource(path).text) ?? '', path),
  );
}
