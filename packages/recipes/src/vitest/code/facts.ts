// What the recipe has to know of each script before it changes any.
import {bindingsOf, withoutCasts} from '@coppice/analysis';
import {fileInfoOf, originOf} from '@coppice/operator-ast';
import {type NodePath, types} from '@coppice/syntax';
import {hasOriginal, namesOfMock} from './mock-functions.ts';
import {VITEST_GLOBAL} from './names.ts';
import {
  type CallPath,
  chainOf,
  declarationOf,
  isCallback,
  JEST_GLOBALS,
  jestCallOf,
  lastNameOf,
  requiredBy,
  resultOf,
  textOf,
} from './syntax.ts';

export interface ModuleUse {
  specifier: string;
  how: 'default' | 'named' | 'require';
}

/** The text of a title, in parts. Between two parts stands something that only a run can tell. */
export type Title = string[];

export class Facts {
  /** What rules call the file: its name from the project's root. */
  id = '';
  isModule = false;
  isTypeScript = false;
  hasJsx = false;
  usesJest = false;
  usesTestGlobals = false;
  /** It asks `typeof jest`, as code does that also runs outside tests. */
  probesJest = false;
  hasAfterHook = false;
  /** Two `afterEach`, or two `afterAll`, side by side. */
  hasTwinAfterHooks = false;
  readonly jestCalls = new Set<string>();
  readonly uses: ModuleUse[] = [];
  /** `isWhole`: the factory gives a function or another value that has no exports. */
  readonly mocks: {specifier: string; isWhole: boolean}[] = [];
  readonly constructedNames = new Set<string>();
  readonly constructedModules = new Set<string>();
  readonly mocksWithOriginal: string[] = [];
  /** Of each test, with those of the suites around it. */
  readonly titles: Title[][] = [];

  /** Node's own `require` cannot load it. */
  get needsCompiling(): boolean {
    return this.isModule || this.isTypeScript || this.hasJsx;
  }
}

export const MOCKS_MODULE = /^(?:mock|doMock|setMock|unstable_mockModule)$/;

/** Is it certainly not an object of exports? */
export function isWholeValue(path: NodePath, outer: types.Node): boolean {
  const node = withoutCasts(outer);

  if (types.isIdentifier(node)) {
    const declaration = bindingsOf(path).bindingOf(node)?.declarations[0]?.node;

    if (!types.isVariableDeclarator(declaration)) return types.isFunction(declaration) || types.isClass(declaration);

    return Boolean(declaration.init && !types.isIdentifier(declaration.init) && isWholeValue(path, declaration.init));
  }

  if (types.isCallExpression(node)) return chainOf(path, node).slice(0, 2).join('.').endsWith('.fn');

  return types.isFunction(node) || types.isClass(node) || types.isLiteral(node) || types.isArrayExpression(node);
}

function titleOf(path: CallPath): Title {
  const [node] = path.node.arguments;
  const parts = types.isTemplateLiteral(node) ? node.quasis.map(({value}) => value.cooked ?? '') : [textOf(node)];

  if (!parts.every((part) => part !== undefined)) return ['', ''];

  return chainOf(path, path.node).includes('each')
    ? parts.flatMap((part) => part.split(/%[sdifjop#]|\$[\w.#]+/))
    : parts;
}

function noteCall(facts: Facts, path: CallPath, afterHooks: Map<types.Node, Set<string>>): void {
  const method = jestCallOf(path);
  const kind = declarationOf(path);
  const required = requiredBy(path);
  const [first, factory] = path.node.arguments;

  if (required !== undefined) facts.uses.push({specifier: required, how: 'require'});

  if (method) facts.jestCalls.add(method);

  if (hasOriginal(path)) facts.mocksWithOriginal.push(...namesOfMock(path));

  if (method && MOCKS_MODULE.test(method) && textOf(first) !== undefined) {
    const result = isCallback(factory) ? resultOf(factory) : undefined;

    facts.mocks.push({specifier: textOf(first)!, isWhole: result !== undefined && isWholeValue(path, result)});
  }

  if (kind === 'test') {
    const suites = path.getAncestry().filter((each) => declarationOf(each) === 'suite') as CallPath[];

    facts.titles.push([...suites.toReversed(), path].map(titleOf));
  }

  const hook = kind === 'hook' ? lastNameOf(path.node.callee) : undefined;

  if (hook?.startsWith('after')) {
    const block = path.parentPath.parent;
    const known = afterHooks.get(block) ?? new Set();

    facts.hasAfterHook = true;
    facts.hasTwinAfterHooks ||= known.has(hook);
    afterHooks.set(block, known.add(hook));
  }
}

function noteConstruction(facts: Facts, path: NodePath, callee: types.Node): void {
  const origin = originOf(path, callee);

  for (const name of [lastNameOf(callee), origin?.names.at(-1)])
    if (name && name !== 'default') facts.constructedNames.add(name);

  if (origin?.names.every((name) => name === 'default')) facts.constructedModules.add(origin.module);
}

function factsOf(program: NodePath<types.Program>): Facts {
  const facts = new Facts();
  const {name = '', isTypeScript} = fileInfoOf(program);
  const {globals} = bindingsOf(program);
  const jest = globals.filter(({node}) => node.name === 'jest');
  const afterHooks = new Map<types.Node, Set<string>>();

  program.traverse({
    CallExpression: (path) => noteCall(facts, path, afterHooks),
    NewExpression: (path) => noteConstruction(facts, path, path.node.callee),
    Class: (path) => void (path.node.superClass && noteConstruction(facts, path, path.node.superClass)),
    JSX: () => void (facts.hasJsx = true),

    ImportDeclaration({node: {source, specifiers, importKind}}) {
      for (const each of importKind === 'type' ? [] : specifiers)
        facts.uses.push({specifier: source.value, how: types.isImportDefaultSpecifier(each) ? 'default' : 'named'});
    },

    ExportDeclaration({node}) {
      if (!types.isExportDefaultDeclaration(node) && node.source)
        facts.uses.push({specifier: node.source.value, how: 'named'});
    },
  });

  return Object.assign(facts, {
    id: name,
    isTypeScript,
    isModule: program.node.body.some((each) => types.isImportOrExportDeclaration(each)),
    usesJest: jest.length > 0 || facts.uses.some(({specifier}) => specifier === JEST_GLOBALS),
    usesTestGlobals: globals.some(({node}) => VITEST_GLOBAL.test(node.name)),
    probesJest: jest.some(({parent}) => types.isUnaryExpression(parent, {operator: 'typeof'})),
  });
}

export const facts = {
  meta: {description: 'Describe the file', why: 'The recipe plans with it.', fix: {safety: 'safe'}, examples: []},
  report: (): string => 'Facts',
  include: (): string[] => ['Program'],
  details: factsOf,
  fix(): void {},
};
