// What converted code cannot use, because one of the project's tools or its oldest Node could not take it.
import type {Codebase, Feature} from '@coppice/modules';
import type {Package} from '@coppice/project';
import {isTypeScriptFile, memo} from '@coppice/syntax/text';
import {major, subset} from 'semver';
import {nodeRangeOf, raisedRange} from '../engines.ts';
import {eslintVersionOf, isBefore, versionOf} from './installed.ts';

const HAS_META_MAIN = '^22.18.0 || >=24.2.0';

function lacksIn(codebase: Codebase, owner: Package, kind: 'typescript' | 'checked' | 'plain'): Map<Feature, string> {
  const lacks = new Map<Feature, string>();
  const range = nodeRangeOf(owner);
  const eslint = eslintVersionOf(codebase, owner);
  const jest = versionOf(codebase, owner, 'jest');
  const typescript = kind === 'plain' ? undefined : versionOf(codebase, owner, 'typescript');
  const nodeTypes = kind === 'plain' ? undefined : versionOf(codebase, owner, '@types/node');

  if (jest) lacks.set('import-meta-main', 'Jest may not have `import.meta.main`');
  else if (!range || !subset(raisedRange(range), HAS_META_MAIN))
    lacks.set('import-meta-main', `\`import.meta.main\` needs "engines" to ask for Node ${HAS_META_MAIN}`);
  else if (isBefore(nodeTypes, '22.18.0'))
    lacks.set('import-meta-main', '@types/node before 22.18 has no `import.meta.main`');

  if (kind !== 'typescript' && isBefore(eslint, '9.14.0'))
    lacks.set('import-attributes', `ESLint ${major(eslint!)} cannot parse an import of JSON`);

  if (isBefore(jest, '29.0.0')) lacks.set('import-attributes', `Jest ${major(jest!)} cannot parse an import of JSON`);

  if (isBefore(typescript, '5.3.0'))
    lacks.set('import-attributes', 'TypeScript before 5.3 cannot parse an import of JSON');

  if (isBefore(typescript, '5.6.0') && kind === 'typescript')
    lacks.set('string-export-names', 'TypeScript before 5.6 takes no string as the name of an export');

  if (isBefore(nodeTypes, '20.11.0')) lacks.set('import-meta-paths', '@types/node has no `import.meta.dirname` yet');

  if (isBefore(jest, '30.0.0')) {
    lacks.set('import-meta-paths', `Jest ${major(jest!)} has no \`import.meta.dirname\``);
    lacks.set('import-meta-resolve', `Jest ${major(jest!)} has no \`import.meta.resolve\``);
  }

  return lacks;
}

export function createLacks(codebase: Codebase): (path: string) => ReadonlyMap<Feature, string> {
  const {packages, tsconfigs} = codebase.project;
  const known = new Map<string, Map<Feature, string>>();

  return (path) => {
    const owner = packages.scopeOf(path) ?? {folder: codebase.root, manifest: {}};
    const config = tsconfigs.ownerOf(path);
    const isChecked = config?.options.checkJs === true && tsconfigs.includes(config, path);
    const kind = isTypeScriptFile(path) ? 'typescript' : isChecked ? 'checked' : 'plain';

    return memo(known, `${kind} ${owner.folder}`, () => lacksIn(codebase, owner, kind));
  };
}
