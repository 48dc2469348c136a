// Tells a string that loads or runs a package from one that only spells its name, as the column type 'uuid' does.
import {defineTraverser} from '@coppice/engine';
import {originOf} from '@coppice/operator-ast';
import type {Node, NodePath, types} from '@coppice/syntax';
import type {RecipeProject} from '../define.ts';
import {keyOf} from './uses.ts';

const LOADS_OR_RUNS = /require|import|resolve|load|exec|spawn|fork|^(?:run|sh|shell|npx|\$)$/i;
const TEST = /^(?:it|test|describe|suite)$/;
const COMMANDS = new Set(['rimraf', 'mkdirp']);

/** The keys under which a bundler or a deployment lists packages. */
const PACKAGE_LIST = /external|include|modules|packages|dep|bundle|alias|vendor|plugins/i;

const nameOf = (node: Node): string => (node.type === 'Identifier' ? node.name : (keyOf(node) ?? ''));

function mayBeUse(path: NodePath, text: string, dependency: string, hasComputedLoad: boolean): boolean {
  const words = text.split(/[\s;&|]+/);
  const isName = text === dependency || text.startsWith(`${dependency}/`);
  const holder = path.parent.type === 'ArrayExpression' ? path.parentPath! : path;
  const {parent} = holder;
  const callee =
    parent.type === 'CallExpression' ? parent.callee : parent.type === 'TaggedTemplateExpression' && parent.tag;
  const called = callee ? nameOf(callee) : '';

  // The project model knows whose dependency an import means.
  if (path.key === 'source' || (isName && originOf(path, parent))) return false;

  if (words.some((word) => word.includes('node_modules/') && word.split('/').includes(dependency))) return true;

  if (COMMANDS.has(dependency) && words.includes(dependency) && words.length > 1) return !TEST.test(called);

  if (!isName) return words[0] === 'npx' && words.includes(dependency);

  if (LOADS_OR_RUNS.test(called)) return true;

  if (holder.findParent(({node}) => node.type === 'ObjectProperty' && PACKAGE_LIST.test(nameOf(node)))) return true;

  // It may reach `require(name)`, unless it is compared or describes something.
  return (
    hasComputedLoad &&
    !/^(?:BinaryExpression|SwitchCase|TSLiteralType)$/.test(parent.type) &&
    !/^(?:type|format)$/.test(nameOf(parent))
  );
}

/** Those of `files` in which a string may load or run the dependency. */
export async function filesThatMayUse(
  project: RecipeProject,
  files: readonly string[],
  dependency: string,
  hasComputedLoad: boolean,
): Promise<Set<string>> {
  const rule = defineTraverser({
    meta: {
      description: 'Find a package in strings',
      why: 'It may be loaded by name.',
      fix: {safety: 'safe'},
      examples: [],
    },
    report: () => dependency,
    canFix: () => false,
    fix() {},
    traverse({push}) {
      const visit = (path: NodePath, text: string): void => {
        if (text.includes(dependency) && mayBeUse(path, text, dependency, hasComputedLoad)) push(path);
      };

      return {
        StringLiteral: (path: NodePath<types.StringLiteral>) => visit(path, path.node.value),
        TemplateLiteral: (path: NodePath<types.TemplateLiteral>) =>
          visit(path, path.node.quasis.map(({value}) => value.raw).join('_')),
      };
    },
  });

  const findings = await project.find({strings: rule}, {files: (file) => files.includes(file)});

  return new Set(findings.map(({file}) => file));
}
