// Runs rules over the files of a folder in memory.
import {
  compileRules,
  expandPlugin,
  kindOf,
  lintText,
  lintTree,
  type Place,
  type RuleSet,
  type RuleUse,
} from '@coppice/engine';
import {toPath} from '@coppice/operator-references';
import {relativePath} from '@coppice/paths';
import {builtinProcessors, createProcessorFinder, processText} from '@coppice/processors';
import {viewOf} from '@coppice/project';
import {bringsGlobalTypes} from '@coppice/project/global-types';
import {fileOf} from '@coppice/syntax';
import {isBundle, isGenerated, isStackOverflow, vendorFolderOf} from '@coppice/syntax/text';
import type {RecipeFinding, RuleStepOptions} from '../define.ts';
import {RecipeError} from './errors.ts';
import type {Folder} from './folder.ts';

const CODE = '**/*.{js,mjs,cjs,jsx,ts,tsx,mts,cts,vue,svelte,astro}';

const processorsOf = createProcessorFinder(builtinProcessors);

export interface RulesOutcome {
  changed: string[];
  /** What is still there afterwards. */
  findings: RecipeFinding[];
  /** The files that the rules could not read, or could not fix. */
  failures: RecipeFinding[];
}

export const usesOfPlugins = (plugins: Readonly<Record<string, object>>, {options}: RuleStepOptions): RuleUse[] =>
  Object.entries(plugins)
    .flatMap(([name, plugin]) => expandPlugin(name, plugin))
    .flatMap(({name, rule, shippedOff}) => (shippedOff ? [] : {name, rule, options}));

function record(outcome: RulesOutcome, file: string, places: readonly Place[]): void {
  for (const {rule, message, position, about, details, failure} of places) {
    const line = (about ? about.position?.line : position.line) ?? 1;

    if (failure === 'crash') throw new RecipeError(`'${rule}' failed on '${file}': ${message}`);

    if (failure)
      outcome.failures.push({
        file,
        line,
        rule,
        message: failure === 'parse' ? `It cannot be read: ${message}` : message,
      });
    else outcome.findings.push({file, line, rule, message, ...(details !== undefined && {details})});
  }
}

async function lintFile(
  folder: Folder,
  name: string,
  rules: RuleSet,
  fix: boolean,
): Promise<{code: string; places: Place[]}> {
  const {model, root} = folder;
  const path = folder.pathOf(name);
  const filename = relativePath(root, path);
  const source = {
    ...model.factsOf(path),
    filename,
    bringsGlobalTypes: (specifier: string) => bringsGlobalTypes(model.repository, specifier, path),
    project: viewOf(() => model, path, root),
    spacesBraces: () => folder.spacesBraces,
  };

  let code = folder.read(name)!;
  const places: Place[] = [];

  for (const entry of processorsOf(path)) {
    const result = await processText(await entry.load(), {name: path, text: code, fix, source}, (piece) =>
      lintText(piece.text, rules, {source: piece.source, fix}),
    );

    ({code} = result);
    places.push(...result.places);
  }

  return {code, places};
}

/** Whoever makes or copies such a file would undo the change. */
export function whyLeftAlone(folder: Folder, name: string): string | undefined {
  const text = folder.read(name)!;
  const fromRoot = relativePath(folder.root, folder.pathOf(name));

  if (vendorFolderOf(fromRoot) !== undefined || isBundle(fromRoot, text)) return `a copy of others' code`;

  return isGenerated(fromRoot, text) ? 'generated' : undefined;
}

async function runOnTexts(
  folder: Folder,
  rules: RuleSet,
  names: string[],
  fix: boolean,
  outcome: RulesOutcome,
): Promise<void> {
  const texts = new Map<string, string>();

  for (const name of names) {
    try {
      const reason = fix ? whyLeftAlone(folder, name) : undefined;
      const {code, places} = await lintFile(folder, name, rules, fix && !reason);
      const first = reason && places.find(({failure}) => !failure);

      if (first) record(outcome, name, [{...first, message: `The file is ${reason}, and was not changed.`}]);
      else if (!reason) record(outcome, name, places);

      if (code !== folder.read(name)) texts.set(name, code);
    } catch (error) {
      // A text that is too large or no text at all comes with the reason.
      const isUnreadable = error instanceof Error && !folder.entryOf(name)!.decoded && error.cause !== undefined;

      if (!isStackOverflow(error) && !isUnreadable) throw error;

      const message = isUnreadable ? 'It cannot be read.' : 'The code is nested too deeply for a recipe.';

      outcome.failures.push({file: name, line: 1, rule: 'parser', message});
    }
  }

  // Last, so that all files are judged by the same project, and its model is made once.
  for (const [name, text] of texts) folder.write(name, text);

  outcome.changed.push(...texts.keys());
}

export async function runRules(
  folder: Folder,
  uses: readonly RuleUse[],
  {files = CODE}: RuleStepOptions,
  fix: boolean,
): Promise<RulesOutcome> {
  const outcome: RulesOutcome = {changed: [], findings: [], failures: []};
  const scanners = uses.filter(({rule}) => kindOf(rule) === 'scan');
  const others = uses.filter((use) => !scanners.includes(use));
  const names = folder.files(files).filter((name) => processorsOf(name).length > 0);

  if (others.length > 0) await runOnTexts(folder, compileRules(others), names, fix, outcome);

  if (scanners.length > 0) {
    const {places, fixed} = lintTree(fileOf(folder.tree.rootPath), compileRules(scanners), {fix, fixCount: 1});
    const fileOfPlace = ({about}: Place): string => (about ? folder.nameOf(toPath(about.name)) : '.');

    for (const place of places) record(outcome, fileOfPlace(place), [place]);

    outcome.changed = [...new Set([...outcome.changed, ...fixed.map(fileOfPlace)])];
  }

  return outcome;
}
