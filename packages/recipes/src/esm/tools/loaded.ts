// The project's files that a tool loads, because its settings or a script name them.
import {mayHoldPaths, type Codebase, type Reason} from '@coppice/modules';
import {nameOf, pathFrom, relativePath} from '@coppice/paths';
import {stringsOf} from '@coppice/project';
import {isUnknown} from '@coppice/syntax/text';
import {usesOf} from './installed.ts';

/** What these fields of package.json name is loaded by users, or not at all. */
const NOT_FOR_TOOLS = /^(?:main|module|browser|bin|exports|imports|files|types|typings|sideEffects|scripts)$/;
const SETTINGS_IN_CODE = /^(?:\..*rc|.+\.conf(?:ig)?|\w+file)\.[cm]?js$/i;
const NAMES_NO_MODULES = /^(?:[jt]sconfig.*\.json|.*\.(?:html?|sh))$/;

export interface ToolLoads {
  /** The tool's `require` takes no ES module. */
  pinned: Map<string, Reason>;
  /** The tool must still get what `module.exports` was. */
  required: Set<string>;
}

function namedInSettings(codebase: Codebase, path: string): string[] {
  const imported = new Set(codebase.linksFrom(path).flatMap(({kind, start}) => (kind === 'require' ? start : [])));
  const isManifest = nameOf(path) === 'package.json';
  const bases = [path, pathFrom(codebase.project.packages.scopeOf(path)?.folder ?? codebase.root, '_')];

  return stringsOf(codebase.textOf(path), path)
    .filter(
      ({text, start, keys}) =>
        /[./]\w/.test(text) && !imported.has(start) && !(isManifest && NOT_FOR_TOOLS.test(keys[0] ?? '')),
    )
    .flatMap(({text}) => text.replace(/^<rootDir>\//, '').split(/[\s=]/))
    .flatMap((word) =>
      bases.flatMap((base) => (word && codebase.resolver.resolve(`./${word}`, base, 'require').path) || []),
    );
}

export function findToolLoads(codebase: Codebase): ToolLoads {
  const {resolver, project} = codebase;
  const pinned = new Map<string, Reason>();
  const required = new Set<string>();
  const fileAt = (path: string): string[] => [resolver.resolve(path, path, 'require').path ?? []].flat();

  for (const path of codebase.files) {
    const name = nameOf(path);
    const isData = /(?:^|\/)(?:fixtures?|\.github|locales?|data)\//.test(relativePath(codebase.root, path));

    if ((mayHoldPaths(path) || SETTINGS_IN_CODE.test(name)) && !NAMES_NO_MODULES.test(name) && !isData)
      for (const target of namedInSettings(codebase, path)) required.add(target);
  }

  for (const owner of codebase.packages) {
    for (const {commands} of project.tools.scriptsOf(owner.folder).values()) {
      for (const {args, folder} of commands) {
        const values = args.flatMap(({text}, index) =>
          /^--[\w-]+=/.test(text) ? text.replace(/^.*?=/, '') : args[index - 1]?.text.startsWith('-') ? text : [],
        );

        for (const value of isUnknown(folder) ? [] : values.filter((text) => /[./]\w/.test(text)))
          for (const path of fileAt(pathFrom(owner.folder, folder as string, value))) required.add(path);
      }
    }

    for (const use of project.tools.at(owner.folder))
      for (const named of use.paths())
        if (!isUnknown(named) && named.role === 'entry') for (const path of fileAt(named.path)) required.add(path);

    for (const use of usesOf(codebase, owner, 'Jest')) {
      const serializers = use
        .strings(['snapshotSerializers'])
        .flatMap((name) => (isUnknown(name) ? [] : fileAt(use.locate(name))));
      const mocks = codebase.sources.filter(
        (path) => use.has('conventions', path) === true && codebase.modules.get(path)?.hasModuleSyntax === false,
      );

      for (const path of codebase.reachable([...serializers, ...mocks]))
        pinned.set(path, {
          reason: `is loaded with Jest's own \`require\`, which takes no ES module`,
          line: 1,
          cause: 'tool',
        });
    }
  }

  return {pinned, required};
}
