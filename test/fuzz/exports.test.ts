// In random programs with barrels, cycles and effects, a refactoring is refused or leaves the output as it was.
import {memoryHost, Project} from '@coppice/project';
import {moveExport, Refusal, renameExport, Sources} from '@coppice/recipes/exports';
import {applyRecipe} from '@coppice/testing';
import ts from 'typescript-5';
import {expect, test} from 'vitest';
import directImports from '../../packages/recipes/src/direct-imports/index.ts';
import {createRandom, firstSeed, runsOr, type Random} from './random.ts';

type Texts = Record<string, string>;

interface Declared {
  file: string;
  name: string;
  isFunction: boolean;
  isExported: boolean;
}

const FILES = ['a.js', 'b.js', 'c.js', 'd.js'];

function moduleOf(
  random: Random,
  file: string,
  all: readonly Declared[],
  uses: (read: (used: Declared) => string) => string[],
): string {
  const imports = new Set<string>();

  function read({file: owner, name, isFunction}: Declared): string {
    const from = random.chance(0.5) ? owner : 'all.js';
    const space = `${from.replace('.js', '')}Space`;
    const isMember = owner !== file && random.chance(0.15);
    const local = owner === file || from === owner ? name : `${name}Via`;

    if (isMember) imports.add(`import * as ${space} from './${from}';`);
    else if (owner !== file) imports.add(`import {${name}${local === name ? '' : ` as ${local}`}} from './${from}';`);

    return (isMember ? `${space}.${name}` : local) + (isFunction ? '()' : '');
  }

  const declarations = all.flatMap((own, index) => {
    if (own.file !== file) return [];

    const visible = all.slice(0, index).filter((other) => other.file === file || other.isExported);
    const parts = [0, 1].flatMap(() => (visible.length > 0 && random.chance(0.6) ? read(random.pick(visible)) : []));
    const value = `[${[index, ...parts].join(', ')}]`;
    const declaration = own.isFunction
      ? `function ${own.name}() { return ${value}; }`
      : `const ${own.name} = ${value};`;

    return (own.isExported ? 'export ' : '') + declaration;
  });
  const rest = uses(read);

  return `${[...imports, ...declarations, ...rest].join('\n')}\n`;
}

function programOf(random: Random): {texts: Texts; exported: Declared[]} {
  const all = Array.from({length: 10}, (_, index): Declared => {
    const isExported = index < FILES.length || random.chance(0.6);

    return {
      file: FILES[index] ?? random.pick(FILES),
      name: `${isExported ? 'v' : 'h'}${index}`,
      isFunction: random.chance(0.6),
      isExported,
    };
  });
  const exported = all.filter(({isExported}) => isExported);
  const stars = FILES.map((file) => `export * from './${file}';\n`);
  const texts: Texts = {'package.json': '{"type": "module"}', 'all.js': stars.join('')};

  for (const file of FILES)
    texts[file] = moduleOf(random, file, all, () => (random.chance(0.2) ? [`log('${file}');`] : []));

  const shown = exported.filter(() => random.chance(0.5));

  texts['main.js'] = moduleOf(random, 'main.js', all, (read) => shown.map((each) => `log(${read(each)});`));

  return {texts, exported};
}

/** Compiled to CommonJS, a value that is read too early is undefined, and shows as null. */
function outputOf(texts: Texts): string[] {
  const output: string[] = [];
  const modules = new Map<string, object>();

  function load(specifier: string): object {
    const name = specifier.slice('./'.length);

    if (!modules.has(name)) {
      const {outputText} = ts.transpileModule(texts[name]!, {
        compilerOptions: {module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022},
      });

      modules.set(name, {});
      new Function('exports', 'require', 'log', outputText)(modules.get(name), load, (value: unknown) =>
        output.push(JSON.stringify([value])),
      );
    }

    return modules.get(name)!;
  }

  try {
    load('./main.js');
  } catch (error) {
    output.push(`null: ${String(error)}`);
  }

  return output;
}

function refactored(texts: Texts, refactor: (sources: Sources) => {texts: Map<string, string>}): Texts | undefined {
  const files = Object.fromEntries(Object.entries(texts).map(([name, text]) => [`/p/${name}`, text]));

  try {
    const changed = refactor(new Sources(new Project(memoryHost(files)), '/p', Object.keys(files))).texts;

    return {...texts, ...Object.fromEntries([...changed].map(([path, text]) => [path.slice('/p/'.length), text]))};
  } catch (error) {
    if (error instanceof Refusal) return undefined;

    throw error;
  }
}

const listing = (texts: Texts): string =>
  Object.entries(texts)
    .map(([name, text]) => `// ${name}\n${text}`)
    .join('');

test('the output stays', {timeout: 600_000}, async () => {
  let moves = 0;

  for (let seed = firstSeed; seed < firstSeed + runsOr(25); seed++) {
    const random = createRandom(seed);
    const {texts, exported} = programOf(random);
    const output = outputOf(texts);

    if (output.some((line) => line.includes('null'))) continue;

    const {file, name} = random.pick(exported);
    const [path, target] = [`/p/${file}`, `/p/${random.pick([...FILES, 'new.js', 'new.js'])}`];
    const about = (after: Texts): string =>
      `seed ${seed}, ${name} to ${target}\n${listing(texts)}\nAfter:\n${listing(after)}`;
    const renamed = refactored(texts, (sources) =>
      renameExport(sources, {path, old: name, new: random.pick(['h8', 'h9', 'x'])}),
    )!;
    const moved = refactored(texts, (sources) => moveExport(sources, {source: path, name, target}));
    const {files: direct} = await applyRecipe(directImports, texts);

    expect(outputOf(renamed), about(renamed)).toEqual(output);
    expect(outputOf(direct), about(direct)).toEqual(output);

    // The file that takes the export may now load, or load earlier. Nothing that ran before may be missing.
    if (moved) expect(outputOf(moved), about(moved)).toEqual(expect.arrayContaining(output));

    moves += moved ? 1 : 0;
  }

  expect(moves).toBeGreaterThan(5);
});
