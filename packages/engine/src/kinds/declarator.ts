import {mergeImport, mergeRequire} from '@coppice/analysis/imports';
import {template} from '@coppice/pattern';
import {
  bindingsOf,
  pathTo,
  programPathOf,
  someNode,
  sourceOf,
  types,
  type File,
  type Node,
  type NodePath,
} from '@coppice/syntax';
import type {Declaration, Declarator, RuleOptions} from '../rule.ts';
import {expectFunctions, listOption, type Behaviour} from './kind.ts';

type Placement = {top?: boolean; nearby?: boolean};

const isRequire = (node: Node): boolean =>
  node.type === 'CallExpression' && types.isIdentifier(node.callee, {name: 'require'});

const loadsModule = (node: Node): boolean =>
  node.type === 'ImportDeclaration' ||
  (node.type === 'VariableDeclaration' && node.declarations.some(({init}) => init && startsWithRequire(init)));

function startsWithRequire(node: Node): boolean {
  return isRequire(node) || (node.type === 'MemberExpression' && startsWithRequire(node.object));
}

function isModule(file: File, {type}: RuleOptions): boolean {
  if (type) return type !== 'commonjs';

  return bindingsOf(file).format === 'module';
}

function choose(declaration: Declaration, isESM: () => boolean): [code: string | undefined, placement: Placement] {
  if (typeof declaration === 'string') return [declaration, {}];

  if ('esm' in declaration) return [isESM() ? declaration.esm : (declaration.commonjs ?? declaration.esm), {}];

  return [declaration[0], declaration[1] ?? {}];
}

const importsPackage = (node: Node): boolean => node.type === 'ImportDeclaration' && !node.source.value.startsWith('.');

/** An import goes after those of packages. Other code goes after all imports, since it may use them. */
function indexFor(node: Node, body: readonly Node[]): number {
  const isAbove = node.type === 'ImportDeclaration' ? importsPackage : loadsModule;
  const index = body.findIndex((statement) => !isAbove(statement));

  return index < 0 ? body.length : index;
}

/** Gives a test of whether the code is still there. */
function insert(code: string, {top, nearby}: Placement, reference: NodePath, program: types.Program): () => boolean {
  const nodes = template.program.ast(code).body;
  const inner = nearby ? reference.getFunctionParent()?.node.body : undefined;
  const block = inner?.type === 'BlockStatement' ? inner : program;
  const {body} = block;

  const [only] = nodes.length === 1 && block === program ? nodes : [];
  const [part] =
    only?.type === 'ImportDeclaration'
      ? only.specifiers
      : only?.type === 'VariableDeclaration' && only.declarations[0]!.id.type === 'ObjectPattern'
        ? only.declarations[0]!.id.properties
        : [];

  if (
    part &&
    (only!.type === 'ImportDeclaration'
      ? mergeImport(body, only)
      : mergeRequire(body, only as types.VariableDeclaration))
  )
    return () =>
      program.body.some((statement) => loadsModule(statement) && someNode(statement, (node) => node === part));

  body.splice(top || body !== program.body ? 0 : indexFor(nodes[0]!, body), 0, ...nodes);

  return () => block.body.includes(nodes[0]!);
}

export function declarator(rule: Declarator, options: RuleOptions): Behaviour {
  expectFunctions(rule, ['declare']);

  const declarations = new Map(
    Object.entries({...rule.declare(), ...(options.declarations as Record<string, Declaration>)}),
  );

  for (const name of listOption(options.dismiss)) declarations.delete(name);

  return {
    literals: [...declarations.keys()].map((name) => [name]),
    isDeclarative: true,
    report: (item) => `Declare '${((item as NodePath).node as types.Identifier).name}', it referenced but not defined`,
    listen: (run) => [
      {
        key: 'Program',
        // Last, since another rule's fix may take the use away.
        onExit: true,
        owner: run.index,
        visit() {
          if (rule.meta && sourceOf(run.file)?.options.isFragment) return;

          const {program} = run.file;
          const missing = bindingsOf(run.file).globals.filter(
            ({node, isDynamic}) => !isDynamic && declarations.has(node.name),
          );
          const paths = missing.map(({node}) => pathTo(programPathOf(run.file), node));
          const declared = new Map<string, () => boolean>();

          for (const path of paths) {
            const {name} = path.node;

            if (rule.meta && rule.allows?.(path as NodePath<types.Identifier>, {options}) === false) continue;

            run.push({
              path,
              item: path,
              context: {options},
              fix() {
                const [code, placement] = choose(declarations.get(name)!, () => isModule(run.file, options));

                // Working out a finding's edit takes the fix back.
                if (code && !declared.get(name)?.()) declared.set(name, insert(code, placement, path, program));
              },
            });
          }
        },
      },
    ],
  };
}
