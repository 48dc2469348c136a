// Every tsconfig whose output would still be CommonJS, which the package's new `type` makes Node reject.
import {parseJsonObject, parseJsonTree, setValue, stringsIn} from '@coppice/json';
import {emitsCommonJs} from '@coppice/modules';
import {folderOf, isRelative, pathFrom} from '@coppice/paths';
import {isTsConfigFile, Project, withTexts, type Package, type TsConfig} from '@coppice/project';
import {isDeclarationFile, isTypeScriptFile, isUnknown} from '@coppice/syntax/text';
import type {Draft} from '../draft.ts';
import {isBefore, versionOf} from '../tools/installed.ts';
import {commandsOf, editCommands, replacementOf} from '../tools/scripts.ts';

type Options = Record<string, unknown>;

const lowered = (value: unknown): string | undefined => (typeof value === 'string' ? value.toLowerCase() : undefined);

const isCommonJs = (config: TsConfig): boolean =>
  emitsCommonJs({...config, options: {...config.options, noEmit: false, emitDeclarationOnly: false}});

/** Those that are named as usual, that a script passes to the compiler, and that they refer to. */
function configsOf(draft: Draft, owner: Package): TsConfig[] {
  const {files, project} = draft.codebase;

  const named = commandsOf(draft, owner).flatMap(({name, args, folder}) =>
    name === 'tsc' && !isUnknown(folder) ? args.map(({text}) => pathFrom(owner.folder, folder, text)) : [],
  );
  const paths = new Set([
    ...[...files].filter((path) => isTsConfigFile(path) && draft.isIn(owner, path)),
    ...named.filter((path) => path.endsWith('.json')),
    ...draft
      .modulesOf(owner)
      .filter(isTypeScriptFile)
      .flatMap((path) => project.tsconfigs.ownerOf(path)?.path ?? []),
  ]);

  for (const path of paths) for (const referred of project.tsconfigs.read(path)?.references ?? []) paths.add(referred);

  return [...paths].filter((path) => files.has(path)).flatMap((path) => project.tsconfigs.read(path) ?? []);
}

function needsSwitch(draft: Draft, config: TsConfig, modules: readonly string[], isBuilt: boolean): boolean {
  const {tsconfigs, tools} = draft.codebase.project;
  const own = modules.filter(
    (path) => tsconfigs.includes(config, path) || (isTypeScriptFile(path) && tsconfigs.ownerOf(path) === config),
  );
  const hasNewSyntax = own.some(
    (path) => draft.texts.has(path) && /\bimport\.meta\b|\bwith \{/.test(draft.textOf(path)),
  );

  // Under `node16`, JSON cannot be imported, and CommonJS cannot load an ES module.
  if (/^node1[68]$/.test(lowered(config.options.module) ?? ''))
    return (
      own.some((path) => draft.codebase.linksFrom(path).some(({to}) => to.endsWith('.json'))) ||
      [...draft.renamed.keys()].some(
        (path) =>
          tsconfigs.includes(config, path) &&
          draft.codebase.linksFrom(path).some(({to}) => draft.isModule(to) && draft.codebase.files.has(to)),
      )
    );

  if (!isCommonJs(config) || own.length === 0) return false;

  return (
    emitsCommonJs(config) ||
    hasNewSyntax ||
    (isBuilt && own.some((path) => isTypeScriptFile(path) && !tools.bundlerOf(path)))
  );
}

function switchedOptions({options}: TsConfig, compiler: string | undefined): Options {
  if (isBefore(compiler, '4.7.0')) return {module: 'esnext', moduleResolution: 'node'};

  return {
    module: 'nodenext',
    moduleResolution: options.moduleResolution && 'nodenext',
    // `nodenext` would raise the default to the newest edition, which treats class fields differently.
    target: options.target ?? (isCommonJs({options} as TsConfig) && isBefore(compiler, '6.0.0') ? 'es5' : undefined),
  };
}

function depthOf(draft: Draft, path: string, seen = 0): number {
  const bases = stringsIn(parseJsonObject(draft.textOf(path))?.extends).filter(isRelative);
  const depths = bases.map((base) => pathFrom(folderOf(path), base.replace(/(?:\.json)?$/, '.json')));

  return seen > 16 ? 0 : Math.max(0, ...depths.map((base) => depthOf(draft, base, seen + 1) + 1));
}

/** What a config that is not switched had by default, and must now say because its base was switched. */
function formerOptions({options}: TsConfig): Options {
  const module = lowered(options.module) ?? (/^es(?:6|20|next)/i.test(String(options.target)) ? 'es6' : 'commonjs');

  return {module: options.module ?? module, moduleResolution: options.moduleResolution};
}

function setOptions(draft: Draft, path: string, wanted: Options, isSwitched: boolean): void {
  const before = draft.codebase.project.tsconfigs.read(path)!.options;
  const now = new Project(withTexts(draft.codebase.host, draft.texts)).tsconfigs.read(path)!.options;
  let text = draft.textOf(path);

  for (const [name, value] of Object.entries(wanted))
    if (value && lowered(value) !== lowered(now[name]) && (isSwitched || now[name] !== before[name]))
      text = setValue(text, ['compilerOptions', name], value, ['module']);

  const tsNode = ['ts-node', 'compilerOptions', 'module'];

  if (lowered(draft.open(path).valueAt(tsNode)) === 'commonjs') text = setValue(text, tsNode, 'nodenext');

  draft.save(
    {path, text},
    isSwitched ? `The compiler takes the files for ES modules.` : 'It keeps the options that its base had.',
  );
}

/** Returns the configs under which imports now follow Node's rules. */
export function switchTsConfigs(draft: Draft, owner: Package, modules: readonly string[]): TsConfig[] {
  const compiler = versionOf(draft.codebase, owner, 'typescript');
  const all = configsOf(draft, owner).filter(({path}) => parseJsonTree(draft.textOf(path)));
  const code = modules.filter((path) => !isDeclarationFile(path));
  const isBuilt = all.some(emitsCommonJs) || draft.textOf(pathFrom(owner.folder, 'package.json')).includes('ts-node');
  const switched = all.filter((config) => needsSwitch(draft, config, code, isBuilt));

  for (const config of all.toSorted((a, b) => depthOf(draft, a.path) - depthOf(draft, b.path))) {
    const isSwitched = switched.includes(config);

    if (switched.length > 0)
      setOptions(
        draft,
        config.path,
        isSwitched ? switchedOptions(config, compiler) : formerOptions(config),
        isSwitched,
      );
  }

  const format = isBefore(compiler, '4.7.0') ? 'esnext' : 'nodenext';

  editCommands(draft, owner, 'The compiler writes ES modules.', ({name, args}) =>
    args.flatMap((word, index) => {
      const flag = name === 'tsc' && code.some(isTypeScriptFile) ? lowered(args[index - 1]?.text) : undefined;

      return (flag === '-m' || flag === '--module') && lowered(word.text) === 'commonjs'
        ? replacementOf(word, format)
        : [];
    }),
  );

  return switched;
}
