// What Babel builds must be ES modules, like every other `.js` file of the package.
import {withFullSpecifiers} from '@coppice/modules';
import type {Package} from '@coppice/project';
import type {Draft} from '../draft.ts';
import {babelBuildOf} from './babel-build.ts';

export function migrateBabel(draft: Draft, owner: Package): void {
  const {codebase} = draft;
  const build = babelBuildOf(codebase, owner);

  if (!build) return;

  const {settingsFile, preset} = build;
  const settings = draft.open(settingsFile, 'babel');
  const options = [...preset, 1];

  if (settings.valueAt([...options, 'modules']) === false) return;

  if (settings.at(options)) settings.set([...options, 'modules'], false);
  else settings.append(preset, {modules: false});

  draft.save(settings, 'Babel builds ES modules. Run the build again.');

  const compiled = draft.modulesOf(owner).filter((path) => codebase.modules.get(path)?.hasModuleSyntax);

  for (const path of compiled) draft.texts.set(path, withFullSpecifiers(codebase, path, draft.textOf(path)));

  if (compiled.length > 0)
    draft.warn(
      settingsFile,
      'Babel no longer adapts the files that had imports before. Check what they take from JSON and from CommonJS packages, and any `require` or `__dirname` in them.',
    );
}
