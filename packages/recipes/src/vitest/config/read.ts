// Reads Jest's settings without running them. Settings in code often spread a shared file or build paths.
import {posix} from 'node:path';
import {bindingsOf, withoutCasts} from '@coppice/analysis';
import {originOf} from '@coppice/operator-ast';
import {type Node, type NodePath, types} from '@coppice/syntax';
import type {RecipeProject} from '../../define.ts';
import {keyOf, requiredBy} from '../code/syntax.ts';
import {TOP} from '../paths.ts';
import {SCRIPT} from '../survey.ts';
import {Code, isTable, type Table} from './values.ts';

/** The key under which a table keeps what is spread into it and cannot be read. */
export const UNREAD = '...';

/** Stands for what `pathsToModuleNameMapper` gives. */
export const TSCONFIG_PATHS = '<tsconfig paths>';

/** Is set by `next/jest`. */
export const NEXT = '<next>';

class Evaluator {
  readonly #reader: SettingsReader;
  readonly #file: string;
  readonly #text: string;
  readonly #program: NodePath<types.Program>;
  readonly #open = new Set<Node>();

  constructor(reader: SettingsReader, file: string, text: string, program: NodePath<types.Program>) {
    this.#reader = reader;
    this.#file = file;
    this.#text = text;
    this.#program = program;
  }

  /** What the file exports, with the statements that it could not take into account. */
  exported(): unknown {
    const named: Table = {};
    let value: unknown = named;
    const others: Code[] = [];

    for (const statement of this.#program.node.body) {
      const node = types.isExpressionStatement(statement) ? statement.expression : statement;

      if (types.isExportDefaultDeclaration(node)) value = this.#value(node.declaration);
      else if (types.isExportNamedDeclaration(node) && types.isVariableDeclaration(node.declaration))
        Object.assign(
          named,
          ...node.declaration.declarations.map(
            ({id, init}) => types.isIdentifier(id) && init && {[id.name]: this.#value(init)},
          ),
        );
      else if (types.isTSExportAssignment(node)) value = this.#value(node.expression);
      else if (types.isAssignmentExpression(node) && types.matchesPattern(node.left, 'module.exports'))
        value = this.#value(node.right);
      else if (!types.isDeclaration(node) && !types.isEmptyStatement(node)) others.push(this.#code(node));
    }

    if (value === named && Object.keys(named).length === 0) return undefined;

    return isTable(value) ? merge([value, ...others]) : value;
  }

  get #folder(): string {
    return posix.join(TOP, posix.dirname(this.#file));
  }

  #code({start, end}: Node): Code {
    return new Code(this.#text.slice(start!, end!));
  }

  #value(outer: Node): unknown {
    const node = withoutCasts(outer);

    if (this.#open.has(node)) return this.#code(node);

    this.#open.add(node);

    const value = this.#compute(node);

    this.#open.delete(node);

    return value === undefined ? this.#code(node) : value;
  }

  #compute(node: Node): unknown {
    switch (node.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return node.value;
      case 'NullLiteral':
        return null;
      case 'UnaryExpression':
        return node.operator === '-' && types.isNumericLiteral(node.argument) ? -node.argument.value : undefined;
      case 'BinaryExpression':
        return operate(node.operator, this.#value(node.left), this.#value(node.right));
      case 'TemplateLiteral':
        return node.expressions.reduce<unknown>(
          (text, part, index) =>
            operate('+', operate('+', text, this.#value(part)), node.quasis[index + 1]!.value.cooked),
          node.quasis[0]!.value.cooked,
        );
      case 'ArrayExpression':
        return node.elements.flatMap((item) =>
          types.isSpreadElement(item) ? this.#value(item.argument) : item ? [this.#value(item)] : [],
        );
      case 'ObjectExpression':
        return merge(node.properties.map((each) => this.#property(each)));
      case 'Identifier':
        return node.name === '__dirname' ? this.#folder : this.#variable(node);
      case 'MemberExpression':
        return keyOf(node) === 'dirname' && types.isMetaProperty(node.object)
          ? this.#folder
          : memberOf(this.#value(node.object), keyOf(node));
      case 'ArrowFunctionExpression':
        return node.params.length === 0 && types.isExpression(node.body) ? this.#value(node.body) : undefined;
      case 'CallExpression':
        return this.#call(node);
      default:
        return undefined;
    }
  }

  #property(node: types.ObjectExpression['properties'][number]): unknown {
    if (types.isSpreadElement(node)) return this.#value(node.argument);

    const key = node.computed ? this.#value(node.key) : keyOf(node);

    return typeof key === 'string'
      ? {[key]: this.#value(types.isObjectProperty(node) ? node.value : node)}
      : this.#code(node);
  }

  #variable(node: types.Identifier): unknown {
    const origin = originOf(this.#program, node);

    if (origin) {
      const names = origin.names.filter((name) => name !== 'default');

      return names.reduce(memberOf, this.#reader.load(origin.module, this.#file));
    }

    const binding = bindingsOf(this.#program).bindingOf(node);
    const declarator = binding?.writes.length === 0 ? binding.declarations[0]?.node : undefined;

    return types.isVariableDeclarator(declarator) && types.isIdentifier(declarator.id) && declarator.init
      ? this.#value(declarator.init)
      : undefined;
  }

  #isFromNext(callee: Node): boolean {
    const declarator = types.isIdentifier(callee)
      ? bindingsOf(this.#program).bindingOf(callee)?.declarations[0]?.node
      : undefined;
    const maker = types.isVariableDeclarator(declarator) ? declarator.init : callee;

    return (
      types.isCallExpression(maker) && /^next\/jest(?:\.js)?$/.test(originOf(this.#program, maker.callee)?.module ?? '')
    );
  }

  #call(node: types.CallExpression): unknown {
    const required = requiredBy(this.#program, node);

    if (required !== undefined) return this.#reader.load(required, this.#file);

    const origin = originOf(this.#program, node.callee);
    const name = origin
      ? `${origin.module.replace(/^node:/, '')}.${origin.names.at(-1)}`
      : this.#code(node.callee).source;
    const args = node.arguments.map((each) => this.#value(each));
    const [first] = args;
    const areTexts = args.every((each) => typeof each === 'string');

    if (name === 'path.join' && areTexts) return posix.join(...args);

    if (name === 'path.resolve' && areTexts) return posix.resolve(this.#folder, ...args);

    if (name === 'require.resolve' && typeof first === 'string')
      return first.startsWith('.') ? posix.join(this.#folder, first) : first;

    if (name === 'Object.assign') return merge(args);

    if (/^jest(?:-config)?\.defineConfig$/.test(name)) return first;

    if (name === 'ts-jest.pathsToModuleNameMapper' || name === 'ts-jest/utils.pathsToModuleNameMapper')
      return {[TSCONFIG_PATHS]: true};

    if (/^ts-jest\.create\w+Preset$/.test(name)) return {transform: {'\\.tsx?$': 'ts-jest'}};

    return this.#isFromNext(node.callee) ? merge([first ?? {}, {[NEXT]: true}]) : undefined;
  }
}

const memberOf = (value: unknown, key: string | undefined): unknown =>
  isTable(value) && key !== undefined && Object.hasOwn(value, key) ? value[key] : undefined;

function operate(operator: string, left: unknown, right: unknown): unknown {
  if (typeof left === 'number' && typeof right === 'number')
    return operator === '*' ? left * right : operator === '+' ? left + right : undefined;

  return operator === '+' && typeof left === 'string' && /^(?:string|number)$/.test(typeof right)
    ? left + String(right)
    : undefined;
}

function merge(parts: readonly unknown[]): Table {
  const unread = parts.flatMap((part) => (isTable(part) ? (part[UNREAD] ?? []) : [part]));

  return Object.assign({}, ...parts.filter(isTable), unread.length > 0 && {[UNREAD]: unread}) as Table;
}

export class SettingsReader {
  /** The project's files that settings were read from. */
  readonly files = new Set<string>();
  readonly #project: RecipeProject;
  readonly #programs: ReadonlyMap<string, NodePath<types.Program>>;
  readonly #open = new Set<string>();

  private constructor(project: RecipeProject, programs: ReadonlyMap<string, NodePath<types.Program>>) {
    this.#project = project;
    this.#programs = programs;
  }

  /** For these files, the presets beside them and what they load. */
  static async of(project: RecipeProject, files: readonly string[]): Promise<SettingsReader> {
    const wanted = new Set([...files, ...project.files('**/*jest*{preset,base}*')]);

    for (const file of wanted)
      if (SCRIPT.test(file))
        for (const each of project.graph.importsOf(file) ?? []) for (const target of each.files) wanted.add(target);

    const program = {
      meta: {description: 'Give the program', why: 'Settings are read from it.', fix: {safety: 'safe'}, examples: []},
      report: (): string => 'Program',
      include: (): string[] => ['Program'],
      details: (path: NodePath): NodePath => path,
      fix(): void {},
    };
    const found = await project.find({program}, {files: (name) => wanted.has(name) && SCRIPT.test(name)});

    return new SettingsReader(
      project,
      new Map(found.map(({file, details}) => [file, details as NodePath<types.Program>])),
    );
  }

  /** Undefined if it cannot be read at all. */
  read(file: string): unknown {
    const program = this.#programs.get(file);

    if (this.#open.has(file)) return undefined;

    this.files.add(file);

    if (!program) return file.endsWith('.json') ? this.#project.settings(file)?.get([]) : undefined;

    this.#open.add(file);

    const value = new Evaluator(this, file, this.#project.read(file)!.replace(/^\uFEFF/, ''), program).exported();

    this.#open.delete(file);

    return value;
  }

  load(specifier: string, from: string): unknown {
    const file = this.#project.graph.resolve(specifier, from);

    return file === undefined || file.includes('node_modules/') ? undefined : this.read(file);
  }
}
