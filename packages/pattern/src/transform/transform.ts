// A transform as the user wrote it, checked and made ready to run.
import {type Node, walk} from '@coppice/syntax';
import {closestName} from '@coppice/syntax/text';
import {PatternError, tryParse} from '../read.ts';
import {Alignment} from './align.ts';
import type {Plan} from './build.ts';
import {type Condition, ConditionCompiler, type Test} from './conditions.ts';
import {isUnordered, valueOf} from './fields.ts';
import {Matcher} from './match.ts';
import {isList} from './placeholders.ts';
import {type Imports, readingsOf, Snippet, splitImports, type Syntax} from './snippet.ts';
import {keyOfOrigin} from '@coppice/analysis/imports';

export interface TransformSource {
  pattern: string;
  where?: Condition;
  /** Without it, a match is only reported. An empty one removes the match. */
  rewrite?: string;
}

/** One way to read the pattern, such as `Array<$T>` as a type. */
export interface Reading {
  pattern: Snippet;
  plan: Plan | undefined;
  /** The rewrite fits the pattern whatever its placeholders hold, so it must not be applied to its own output. */
  reproduces: boolean;
}

const REWRITE_SYNTAXES: Record<Syntax, readonly Syntax[]> = {
  expression: ['expression', 'statements'],
  statements: ['statements'],
  type: ['type'],
  members: ['members'],
};

function checkPattern(snippet: Snippet): void {
  const listAt = (node: Node | undefined): string | undefined =>
    [snippet.placeholders.get(node!)].find((name) => name && isList(name));
  const edge = listAt(snippet.nodes[0]) ?? listAt(snippet.nodes.at(-1));

  if (edge)
    throw new PatternError(
      `A pattern cannot start or end with '${shown(edge)}'. It matches wherever its statements stand`,
    );

  for (const root of snippet.nodes)
    walk(root, (node) => {
      for (const key of Object.keys(node).filter((each) => isUnordered(node, each)))
        if ((valueOf(node, key) as Node[]).filter(listAt).length > 1)
          throw new PatternError(
            `The ${key} of a pattern match in any order, so they can hold only one list placeholder`,
          );
    });
}

const shown = (name: string): string => name.replace(/#.*/, '');

function checkRewrite(rewrite: Snippet, pattern: Snippet, known: ReadonlySet<string>): void {
  const used = new Set(rewrite.placeholders.values());

  for (const name of used) {
    const count = (names: Iterable<string>): number => [...names].filter((each) => shown(each) === shown(name)).length;

    if (name.includes('#') && count(used) !== count(pattern.names))
      throw new PatternError(
        `It is not clear which '${shown(name)}' of the pattern the rewrite means. Give them names`,
      );

    if (known.has(name)) continue;

    const bare = name.replace(/^\$+/, '');
    const meant = [`$${bare}`, `$$$${bare}`].find((other) => known.has(other)) ?? closestName(name, [...known]);

    throw new PatternError(
      `The rewrite uses '${name}', but the pattern does not have it${meant ? `; did you mean '${meant}'?` : ''}`,
    );
  }
}

function reproduces(pattern: Snippet, rewrite: Snippet): boolean {
  const comesFrom = (node: Node, origin: Parameters<typeof keyOfOrigin>[0]): boolean =>
    [rewrite.originOf(node)].some((own) => own && keyOfOrigin(own) === keyOfOrigin(origin));
  const matcher = (): Matcher => new Matcher(pattern, {values: new Map(), counterparts: new Map(), comesFrom});
  const fitsIn = (row: readonly Node[]): boolean =>
    row.some((_, index) => matcher().row(pattern.nodes, row, index, () => true));
  let found = fitsIn(rewrite.nodes);

  for (const root of rewrite.nodes)
    walk(root, (node) => {
      const body = valueOf(node, 'body');

      found ||= fitsIn([node]) || (Array.isArray(body) && fitsIn(body as Node[]));
    });

  return found;
}

/** The names that every match spells out. An imported name may be spelled in any way. */
function literalsOf(snippet: Snippet): string[] {
  const names = new Set<string>();

  for (const root of snippet.nodes)
    walk(root, (node, _parent, key) => {
      if (snippet.placeholders.has(node) || snippet.originOf(node) || key === 'closingElement') return false;

      if (node.type === 'Identifier' || node.type === 'JSXIdentifier') names.add(node.name);

      return true;
    });

  return [...names];
}

export class Transform {
  readonly readings: readonly Reading[];
  readonly where: Test | undefined;
  /** The node types that the condition asks for, for a pattern that is only a placeholder. */
  readonly hasKind: boolean;
  /** The placeholders that every match gives a value. */
  readonly names: ReadonlySet<string>;
  /** A text can hold a match only if it has all the names of one of these lists. */
  readonly literals: readonly (readonly string[])[];

  /** Throws a `PatternError` that says what is wrong. */
  constructor({pattern: text, where, rewrite}: TransformSource) {
    const {imports, code} = splitImports(text, true);
    const kinds = [where?.kind ?? []].flat();
    const patterns = readingsOf(code, imports, kinds);
    const conditions = new ConditionCompiler(patterns[0]!.names, imports);

    patterns.forEach(checkPattern);
    refuseIdleImport(imports, patterns, where);
    this.where = where === undefined ? undefined : conditions.compile(where, 'where');
    this.hasKind = kinds.length > 0;
    this.names = conditions.names;
    this.readings =
      rewrite === undefined
        ? patterns.map((pattern) => ({pattern, plan: undefined, reproduces: false}))
        : this.#withRewrite(patterns, imports, rewrite);
    this.literals = this.readings.map(({pattern}) => literalsOf(pattern));
  }

  #withRewrite(patterns: readonly Snippet[], inherited: Imports, text: string): Reading[] {
    const isAboutImport = patterns[0]!.nodes[0]!.type === 'ImportDeclaration';
    const {imports: own, code} = isAboutImport ? {imports: [], code: text.trim()} : splitImports(text, false);
    const imports = new Map([...inherited, ...own]);

    const readings = patterns.flatMap((pattern): Reading[] => {
      const syntaxes =
        code || pattern.syntax === 'members'
          ? REWRITE_SYNTAXES[pattern.syntax]
          : pattern.syntax === 'type'
            ? []
            : ['statements' as const];
      const isLoneList = /^\$\$\$\w*;?$/.test(code);

      for (const syntax of syntaxes.filter((each) => !isLoneList || each !== 'expression')) {
        const rewrite = Snippet.read(code, syntax, imports);

        if (!rewrite) continue;

        checkRewrite(rewrite, pattern, this.names);

        return [
          {
            pattern,
            plan: {pattern, rewrite, alignment: new Alignment(pattern, rewrite)},
            reproduces: reproduces(pattern, rewrite),
          },
        ];
      }

      return [];
    });

    if (readings.length > 0) return readings;

    const error = tryParse(code, true);
    const wanted = {
      expression: 'an expression or statements',
      statements: 'statements',
      type: 'a type',
      members: 'class members',
    };

    throw new PatternError(
      `The rewrite '${code}' has to be ${wanted[patterns[0]!.syntax]}, to take the place of the pattern${error instanceof Error ? `: ${error.message}` : ''}`,
    );
  }
}

/** A misspelled name would silently match locals in place of the import. */
function refuseIdleImport(imports: Imports, patterns: readonly Snippet[], where: Condition | undefined): void {
  const isUsed = patterns.some(({imported}) => imported.size > 0);

  if (imports.size > 0 && !isUsed && where === undefined)
    throw new PatternError(`The pattern imports '${[...imports.keys()].join(`', '`)}', but its code does not use that`);
}
