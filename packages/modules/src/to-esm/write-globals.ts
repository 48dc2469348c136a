// The rest of what CommonJS gives a file: `require` itself, its location, and whether it is the program.
import {dottedName, encloses} from '@coppice/analysis';
import type {Unit} from '@coppice/analysis/loading';
import type {TextEditor} from '@coppice/patcher/text';
import type {Node} from '@coppice/syntax';
import {mainTests, type MainTest} from '../commonjs/obstacles.ts';
import {resolveSites, type Site} from '../commonjs/sites.ts';
import type {Names} from './names.ts';
import type {Feature} from './options.ts';
import type {ImportWriter} from './write-imports.ts';

export interface GlobalsPlan {
  /** The `require` calls that are gone. */
  hoisted: readonly Site[];
  /** The specifier with which `import.meta.resolve` finds the same file, if there is one. */
  resolvable(site: Site): string | undefined;
  /** What Node adds to the command's argument to arrive at this file: `.js`, `/index.js`. */
  endings: readonly string[];
  lacks: ReadonlyMap<Feature, string>;
}

export interface Writers {
  unit: Unit;
  editor: TextEditor;
  names: Names;
  imports: ImportWriter;
}

/** Replaces a name, which in `{name}` is the key too. */
export function replaceName({unit, editor}: Writers, node: Node, text: string): void {
  const [parent] = node.type === 'Identifier' ? unit.ancestorsOf(node) : [];

  editor.replaceNode(
    node,
    parent?.type === 'ObjectProperty' && parent.shorthand ? `${editor.slice(node)}: ${text}` : text,
  );
}

/** Returns the declarations that the new code needs. */
function writeLocation(writers: Writers, {lacks}: GlobalsPlan): string[] {
  const {unit, editor, imports} = writers;
  const hasPaths = !lacks.has('import-meta-paths');
  const usesOf = (field: string, member: string): Node[] => [
    ...unit.globals(`__${field}`).map(({node}) => node),
    ...unit.globals('module').flatMap(({parent}) => (dottedName(parent) === `module.${member}` ? parent : [])),
  ];

  const uses = {filename: usesOf('filename', 'filename'), dirname: usesOf('dirname', 'path')};

  for (const [field, nodes] of Object.entries(uses)) {
    for (const node of nodes) {
      if (hasPaths) replaceName(writers, node, `import.meta.${field}`);
      else if (node.type !== 'Identifier') editor.replaceNode(node, `__${field}`);
    }
  }

  if (hasPaths || uses.filename.length + uses.dirname.length === 0) return [];

  const file = ownPath(writers);
  const folder = (): string =>
    `${imports.member('path', 'dirname')}(${uses.filename.length > 0 ? '__filename' : file})`;

  return [
    ...(uses.filename.length > 0 ? [`const __filename = ${file}`] : []),
    ...(uses.dirname.length > 0 ? [`const __dirname = ${folder()}`] : []),
  ];
}

const ownPath = ({imports}: Writers): string => `${imports.member('url', 'fileURLToPath')}(import.meta.url)`;

/** Returns the declarations that the new code needs. */
function writeMainTests(writers: Writers, tests: readonly MainTest[], {lacks, endings}: GlobalsPlan): string[] {
  const {unit, editor, names, imports} = writers;
  const nodes = tests.map(({node}) => node);
  const hasMain = !lacks.has('import-meta-main');
  const name = hasMain || tests.length === 0 ? 'import.meta.main' : names.claim(['isMain', 'isMainModule'], nodes);

  for (const {node, isNegated} of tests) editor.replaceNode(node, isNegated ? `!${name}` : name);

  if (hasMain || tests.length === 0) return [];

  const [exists, realPath] = ['existsSync', 'realpathSync'].map((helper) => imports.member('fs', helper));
  const argv = unit.table.root.bindings?.has('process') ? imports.helper('process', 'argv', []) : 'process.argv';
  const own = lacks.has('import-meta-paths') ? ownPath(writers) : 'import.meta.filename';

  // The argument may lack its extension, or be a link, as an installed bin is. Under `node -e` it need not be a file.
  if (endings.length === 0)
    return [`const ${name} = ${exists}(${argv}[1] ?? ${editor.string('')}) && ${realPath}(${argv}[1]) === ${own}`];

  const file = exists!.startsWith('file.') ? 'entry' : 'file';

  return [
    [
      `const ${name} = [${['', ...endings].map((ending) => editor.string(ending)).join(', ')}]`,
      `.map((ending) => ${argv}[1] + ending)`,
      `.some((${file}) => ${exists}(${file}) && ${realPath}(${file}) === ${own})`,
    ].join(editor.eol + editor.indentUnit),
  ];
}

/** Returns the declarations that the new code needs. */
export function writeGlobals(writers: Writers, plan: GlobalsPlan): string[] {
  const {unit, editor, imports} = writers;
  const tests = mainTests(unit);
  const resolves = resolveSites(unit).map((site) => ({
    node: site.node,
    specifier: plan.lacks.has('import-meta-resolve') ? undefined : plan.resolvable(site),
  }));
  const gone = [...plan.hoisted, ...tests, ...resolves.filter(({specifier}) => specifier !== undefined)].map(
    ({node}) => node,
  );
  const needsRequire = unit.globals('require').some(({node}) => !gone.some((outer) => encloses(outer, node)));
  const declarations: string[] = [];

  if (needsRequire)
    declarations.push(`const require = ${imports.helper('module', 'createRequire', [])}(import.meta.url)`);

  for (const {node, specifier} of needsRequire ? [] : resolves)
    editor.replaceNode(
      node,
      `${imports.helper('url', 'fileURLToPath', [node])}(import.meta.resolve(${editor.string(specifier!)}))`,
    );

  return [...declarations, ...writeLocation(writers, plan), ...writeMainTests(writers, tests, plan)];
}
