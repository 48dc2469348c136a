// What an `import` can get from a module that the migration does not rewrite.
import {stringOf} from '@coppice/analysis';
import {extensionOf, isRelative} from '@coppice/paths';
import {collectReferences} from '@coppice/project';
import {formatOfExtension, namesIn} from '@coppice/syntax';
import {memo} from '@coppice/syntax/text';
import {initSync, parse} from 'cjs-module-lexer';
import {namesOfBuiltin} from './builtin-names.ts';
import type {Modules} from './module.ts';

export interface Surface {
  /** The import that stands for what `require` returns. */
  whole: 'default' | 'namespace';
  /** The members that can be imported by name. */
  names: ReadonlySet<string>;
  isJson?: boolean;
}

export const ONLY_DEFAULT: Surface = {whole: 'default', names: new Set()};

export class Surfaces {
  readonly #modules: Modules;
  readonly #detected = new Map<string, Set<string>>();
  readonly #changing = new Map<string, boolean>();
  readonly #exported = new Map<string, Set<string>>();

  constructor(modules: Modules) {
    this.#modules = modules;
    initSync();
  }

  ofBuiltin(key: string): Surface {
    return {whole: 'default', names: memo(this.#detected, key, () => namesOfBuiltin(key))};
  }

  ofCommonJs(path: string): Surface {
    if (extensionOf(path) === '.json') return {...ONLY_DEFAULT, isJson: true};

    return {whole: 'default', names: new Set([...this.detectedNames(path)].filter((name) => name !== 'default'))};
  }

  /** May a member of a CommonJS file get another value after loading? A named import would keep the first. */
  changesLater(path: string, name: string): boolean {
    return memo(this.#changing, `${path}\0${name}`, () => {
      const text = this.#modules.textOf(path) ?? '';
      const word = name.replaceAll(/\W/g, '\\$&');

      // A file may pass on the exports of another, which may pass on this one's.
      this.#changing.set(`${path}\0${name}`, false);

      // Most names are assigned only at the start of a line, and need no parser.
      const inner = new RegExp(String.raw`[\s{(;>+-](?<!\n|= )[\w$.]+\.${word}\s*(?:\S{0,2}=(?![=>])|\+\+|--)`);

      if (inner.test(text) && this.#modules.get(path)?.changesExportLater(name)) return true;

      const forwards = new RegExp(String.raw`['"]${word}['"],\s*\{[^}]*\bget\b|\bexports\s*=\s*require\(|__exportStar`);

      return (
        forwards.test(text) &&
        collectReferences(text, path)
          .filter(({specifier}) => isRelative(specifier))
          .flatMap(({specifier}) => this.#modules.resolver.resolve(specifier, path, 'require').path ?? [])
          .some((other) => this.detectedNames(other).has(name) && this.changesLater(other, name))
      );
    });
  }

  /** The names that Node finds in a CommonJS file without running it. */
  detectedNames(path: string): ReadonlySet<string> {
    return memo(this.#detected, path, () => {
      const {resolver} = this.#modules;
      const names = new Set<string>();

      this.#detected.set(path, names);

      try {
        const {exports, reexports} = parse(resolver.host.readText(path)?.replace(/^\uFEFF/, '') ?? '');
        const sources = reexports.flatMap((specifier) => resolver.resolve(specifier, path, 'require').path ?? []);

        for (const name of [
          exports,
          ...sources.filter((source) => /\.c?js$/.test(source)).map((source) => [...this.detectedNames(source)]),
        ].flat())
          names.add(name);
      } catch {
        // Node, too, finds no names in a file that the lexer rejects.
      }

      return names;
    });
  }

  /** The names that an ES module exports. */
  exportedNames(path: string): ReadonlySet<string> {
    return memo(this.#exported, path, () => {
      const names = new Set<string>();

      this.#exported.set(path, names);

      for (const statement of this.#modules.get(path)?.unit.body ?? []) {
        if (statement.type === 'ExportDefaultDeclaration') names.add('default');

        if (statement.type === 'ExportAllDeclaration')
          for (const name of this.#namesBehind(statement.source.value, path)) if (name !== 'default') names.add(name);

        if (statement.type !== 'ExportNamedDeclaration') continue;

        const {declaration, specifiers} = statement;
        const ids =
          declaration?.type === 'VariableDeclaration'
            ? declaration.declarations.map(({id}) => id)
            : [declaration && 'id' in declaration ? declaration.id : undefined];

        for (const {name} of ids.flatMap((id) => (id ? namesIn(id) : []))) names.add(name);

        for (const {exported} of specifiers)
          names.add(exported.type === 'Identifier' ? exported.name : stringOf(exported)!);
      }

      return names;
    });
  }

  /** Node also takes a `.js` file for an ES module if its package has no `type` and it has module syntax. */
  isEsModule(path: string): boolean {
    const {resolver} = this.#modules;

    if (extensionOf(path) === '.json' || formatOfExtension(path) === 'commonjs') return false;

    if (resolver.packages.formatOf(path) === 'module') return true;

    return (
      /^(?:import|export)\b/m.test(resolver.host.readText(path) ?? '') &&
      this.#modules.get(path)?.hasModuleSyntax === true
    );
  }

  #namesBehind(specifier: string, from: string): ReadonlySet<string> {
    const {path} = this.#modules.resolver.resolveReference({kind: 'export', specifier}, from);

    return path === undefined ? new Set() : this.isEsModule(path) ? this.exportedNames(path) : this.detectedNames(path);
  }
}
