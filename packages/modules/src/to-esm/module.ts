import {parse} from '@babel/parser';
import {Unit, type AnalysedModule, type ModuleLoad, type ModuleSource} from '@coppice/analysis/loading';
import {isDependency} from '@coppice/paths';
import type {Resolution, Resolver} from '@coppice/project';
import {isParseError, parseSource, type File, type Node, type ParseError, type types} from '@coppice/syntax';
import {isTypeScriptFile, memo} from '@coppice/syntax/text';
import {exportFactsOf, knownMembers, lateWrites, writesToExports, type ExportFacts} from '../commonjs/exports.ts';
import {WRAPPER_NAMES} from '../commonjs/obstacles.ts';
import {requireSites, type Site} from '../commonjs/sites.ts';
import {usageOf, type Usage} from '../commonjs/usage.ts';
import {withoutLastReturn} from './early-return.ts';

/** A `require` and what it finds. */
export interface Load extends Site, ModuleLoad {
  resolution: Resolution;
}

const ASSIGNED_MEMBER =
  /[.'"](\w+)(?:['"]\])?\s*(?:[-+*/%&|^?<>]{0,3}=(?!=)|\+\+|--)|(?:\+\+|--|delete )[\w$.]+\.(\w+)/g;

/** A parsed file, as the planner sees it. */
export class Module implements AnalysedModule {
  readonly path: string;
  readonly unit: Unit;
  /** It has `import` or `export` statements. */
  readonly hasModuleSyntax: boolean;
  readonly loads: readonly Load[];
  readonly #usages = new Map<Site, Usage>();
  #exports: ExportFacts | undefined;
  #members: Map<string, Node | undefined> | undefined;
  #loadsByNode: Map<Node, Load> | undefined;
  #assigned: Set<string> | undefined;
  #lateWrites: Set<string> | undefined;

  constructor(path: string, unit: Unit, resolver: Resolver) {
    this.path = path;
    this.unit = unit;
    this.hasModuleSyntax = unit.body.some(({type}) => /^(?:Import|Export)/.test(type));

    this.loads = requireSites(unit).map((site) => {
      const {specifier} = site;

      if (specifier === undefined) return {...site, resolution: {kind: 'missing'}, key: undefined};

      const strict = resolver.resolve(specifier, path, 'require');
      const loose =
        strict.path === undefined || isTypeScriptFile(path)
          ? resolver.resolveReference({kind: 'require', specifier}, path)
          : strict;
      const resolution = isTypeScriptFile(path) || loose.via === 'package' ? loose : strict;

      return {...site, resolution, key: resolution.path ?? keyOfUnresolved(specifier, resolution)};
    });
  }

  get exports(): ExportFacts {
    return (this.#exports ??= exportFactsOf(this.unit, this.hasModuleSyntax || isTypeScriptFile(this.path)));
  }

  get knownMembers(): ReadonlyMap<string, Node | undefined> {
    return (this.#members ??= this.exports.form === 'dynamic' ? new Map() : knownMembers(this.unit, this.exports));
  }

  /** It uses something that only CommonJS provides. */
  get usesCommonJs(): boolean {
    return (
      WRAPPER_NAMES.some((name) => this.unit.globals(name).length > 0) ||
      this.exports.form !== 'none' ||
      this.hasTypeScriptForms
    );
  }

  get hasExportStatements(): boolean {
    return this.unit.body.some(({type}) => type.startsWith('Export'));
  }

  get exportAssignment(): types.TSExportAssignment | undefined {
    return this.unit.body.find((statement) => statement.type === 'TSExportAssignment');
  }

  /** `import x = require()` or `export =`. */
  get hasTypeScriptForms(): boolean {
    return this.loads.some(({node}) => node.type !== 'CallExpression') || this.exportAssignment !== undefined;
  }

  get exportsObject(): boolean {
    const {form, replacements} = this.exports;
    const [main] = replacements;

    return form === 'members' || (main !== undefined && !/Function|Class/.test(this.unit.valueOf(main.value).type));
  }

  exportedValue(name?: string): Node | undefined {
    return name === undefined ? this.exports.replacements[0]?.value : this.knownMembers.get(name);
  }

  isWrittenLate(name: string): boolean {
    // Most names are ruled out without a walk.
    this.#assigned ??= new Set(
      [...this.unit.text.matchAll(ASSIGNED_MEMBER)].map(([, before, after]) => (before ?? after)!),
    );

    return (this.#assigned.has(name) || /\W/.test(name)) && (this.#lateWrites ??= lateWrites(this.unit)).has(name);
  }

  /** Like `isWrittenLate`, but only for a write that can be seen to reach the exports. */
  changesExportLater(name: string): boolean {
    const {unit} = this;

    return (
      writesToExports(unit, this.exports).some((use) => use.name === name && unit.isDeferred(use.node)) ||
      (this.exportsObject &&
        this.isWrittenLate(name) &&
        unit.text.includes(`this.${name}`) &&
        !/\bclass\b|\.prototype\b/.test(unit.text))
    );
  }

  loadAt(node: Node): Load | undefined {
    return (this.#loadsByNode ??= new Map(this.loads.map((load) => [load.node, load]))).get(node);
  }

  usageOf(load: Site): Usage {
    return memo(this.#usages, load, () => usageOf(this.unit, load.node));
  }
}

const keyOfUnresolved = (specifier: string, {kind}: Resolution): string =>
  kind === 'builtin' ? specifier.replace(/^(?:node:)?/, 'node:') : specifier;

/** The message completes a sentence about the file: "is over the size limit". */
export class OverLimit extends Error {}

/** Calls `parse`, unless the file is past a limit. Then it throws `OverLimit`. */
export type ParseGuard = (path: string, text: string, parse: () => File) => File;

const unguarded: ParseGuard = (_path, _text, parse) => parse();

/** Parses files on demand, each once. */
export class Modules implements ModuleSource {
  readonly resolver: Resolver;
  readonly #root: string;
  readonly #guard: ParseGuard;
  readonly #read = new Map<string, Module | ParseError | OverLimit | undefined>();

  constructor(resolver: Resolver, root: string, guard = unguarded) {
    this.#guard = guard;
    this.resolver = resolver;
    this.#root = root;
  }

  isDependency(path: string): boolean {
    return isDependency(path, this.#root);
  }

  packageFolderOf(path: string): string | undefined {
    return this.resolver.packages.scopeOf(path)?.folder;
  }

  textOf(path: string): string | undefined {
    return this.resolver.host.readText(path);
  }

  get(path: string): Module | undefined {
    const result = this.#attempt(path);

    return result instanceof Module ? result : undefined;
  }

  errorOf(path: string): ParseError | OverLimit | undefined {
    const result = this.#attempt(path);

    return result instanceof Module ? undefined : result;
  }

  /** Why a file that parses as a script is no module. */
  strictErrorOf({path, unit}: Module): {reason: string; line: number} {
    try {
      parse(unit.text, {
        sourceType: 'module',
        allowReturnOutsideFunction: true,
        plugins: isTypeScriptFile(path) ? ['typescript'] : ['jsx'],
      });
    } catch (error) {
      if (isParseError(error))
        return {
          reason: `is not valid in strict mode: ${error.message.replace(/\.? \(\d+:\d+\)$/, '')}`,
          line: error.loc.line,
        };
    }

    return {reason: 'is not valid in strict mode', line: 1};
  }

  #parse(text: string, path: string): Unit {
    return new Unit(this.#guard(path, text, () => parseSource(text, {filename: path, packageType: 'commonjs'})));
  }

  #attempt(path: string): Module | ParseError | OverLimit | undefined {
    return memo(this.#read, path, () => {
      const text = this.textOf(path);

      if (text === undefined) return undefined;

      try {
        let unit = this.#parse(text, path);

        for (let next = withoutLastReturn(unit); next !== undefined; next = withoutLastReturn(unit))
          unit = this.#parse(next, path);

        return new Module(path, unit, this.resolver);
      } catch (error) {
        if (error instanceof OverLimit || isParseError(error)) return error;

        if (!(error instanceof RangeError)) throw error;

        return new OverLimit('is nested too deeply for a conversion');
      }
    });
  }
}
