// Whether Jest runs the migrated code as ES modules, or goes on compiling it to CommonJS.
import {dottedName} from '@coppice/analysis';
import type {Package, ToolUse} from '@coppice/project';
import {someNode} from '@coppice/syntax';
import {isTypeScriptFile, isUnknown} from '@coppice/syntax/text';
import {parseUnit} from '../../settings/tree.ts';
import {isBuilt} from '../built.ts';
import type {Draft} from '../draft.ts';
import {commandsOf} from './scripts.ts';

const MOCKS_MODULE = /^jest\.(?:mock|doMock|setMock|requireActual|requireMock|isolateModules)$/;
const COMPILES_MODULES = /env$|^next\/babel|react-app|react-native|expo|modules-commonjs/;
const COMPILES_JAVASCRIPT = /js-with-(?:ts|babel)|@swc\/jest|esbuild-jest|sucrase/;

export const JEST_FLAG = '--experimental-vm-modules';

export interface JestMode {
  isNative: boolean;
  /** The ES modules that Jest loads. */
  modules: string[];
}

/** Jest loads these itself, and the rest through them. */
function isLoadedByJest({codebase}: Draft, uses: readonly ToolUse[], path: string): boolean {
  return codebase.project.tools
    .of(path)
    .some((use) => uses.includes(use) && (codebase.isTestFile(path) || use.has('entries', path) === true));
}

function babelCompiles({codebase}: Draft, path: string): boolean {
  return codebase.project.tools
    .of(path)
    .filter(({tool}) => tool.name === 'Babel')
    .flatMap((use) => use.packages())
    .some((named) => !isUnknown(named) && named.names.some((name) => COMPILES_MODULES.test(name)));
}

function usesImportMeta(draft: Draft, path: string): boolean {
  const text = draft.textOf(path);
  const unit = text.includes('import.meta') ? parseUnit(text, path) : undefined;

  return Boolean(
    unit && someNode(unit.file.program, (node) => node.type === 'MetaProperty' && node.meta.name === 'import'),
  );
}

/** The line of the first call that mocks a module the CommonJS way. */
export function mockLineIn(draft: Draft, path: string): number | undefined {
  const text = draft.textOf(path);
  const unit = /\bjest\b/.test(text) ? parseUnit(text, path) : undefined;
  const uses = unit ? [...unit.globals('jest'), ...(unit.table.root.bindings?.get('jest')?.references ?? [])] : [];
  const call = uses.find(({parent}) => MOCKS_MODULE.test(dottedName(parent)));

  return call && unit!.lineOf(call.node);
}

/** Code that Jest compiled before stays compiled where it can, since `jest.mock` and `jest.spyOn` rely on that. */
export function chooseJestMode(draft: Draft, owner: Package, uses: readonly ToolUse[]): JestMode {
  const {codebase} = draft;
  const starts = codebase.sources.filter((path) => isLoadedByJest(draft, uses, path));
  const modules = [...codebase.reachable(starts)].filter(
    (path) => /\.[jt]sx?$/.test(path) && draft.isModule(path) && !isBuilt(codebase, path),
  );
  const compilesAll = uses.some((use) =>
    use.strings(['preset', 'transform.*']).some((name) => !isUnknown(name) && COMPILES_JAVASCRIPT.test(name)),
  );
  const hasFlag = commandsOf(draft, owner).some(({args, environment}) =>
    [...args, ...environment.map(({value}) => value)].some(({text}) => text.includes(JEST_FLAG)),
  );
  const isCompiled = (path: string): boolean => isTypeScriptFile(path) || compilesAll || babelCompiles(draft, path);

  return {isNative: hasFlag || modules.some((path) => !isCompiled(path) || usesImportMeta(draft, path)), modules};
}
