import {meansNodeModule, targetHas} from '@coppice/analysis';
import {defineDeclarator} from '@coppice/engine';
import type {Declaration} from '@coppice/engine';
import type {Feature} from '@coppice/syntax/text';

// Names that a host or a test runner also provides, such as `open`, `resolve` and `test`, are left out.
const STATICS = {
  Object: 'assign defineProperty entries freeze fromEntries hasOwn keys values',
  Array: 'isArray',
  JSON: 'stringify',
};

const MODULES = 'assert fs os path util';

const EXPORTS: Readonly<Record<string, string>> = {
  'child_process': 'execFileSync execSync spawn spawnSync',
  'events': 'EventEmitter',
  'fs':
    'createReadStream createWriteStream existsSync mkdirSync readdirSync readFileSync rmSync statSync ' +
    'writeFileSync',
  'fs/promises': 'mkdir readdir readFile writeFile',
  'os': 'homedir tmpdir',
  'path': 'basename dirname extname join',
  'url': 'fileURLToPath pathToFileURL',
  'util': 'promisify',
};

const STATIC_FEATURES: Readonly<Record<string, Feature>> = {
  assign: 'es2015-builtins',
  entries: 'object-entries',
  values: 'object-entries',
  fromEntries: 'from-entries',
  hasOwn: 'has-own',
};

const moduleOf = (name: string): string | undefined =>
  MODULES.split(' ').includes(name)
    ? name
    : Object.keys(EXPORTS).find((module) => EXPORTS[module]!.split(' ').includes(name));

const load = (target: string, module: string): Declaration => ({
  esm: `import ${target} from 'node:${module}';`,
  commonjs: `const ${target} = require('node:${module}');`,
});

function eachName(
  table: Record<string, string>,
  write: (name: string, owner: string) => Declaration,
): [string, Declaration][] {
  return Object.entries(table).flatMap(([owner, names]) =>
    names.split(' ').map((name): [string, Declaration] => [name, write(name, owner)]),
  );
}

export const declare = defineDeclarator({
  meta: {
    description: 'Declare or import well-known names that are used but not declared',
    why: 'An undeclared name throws a `ReferenceError`.',
    fix: {safety: 'unsafe', reason: 'The name may be a global that something else provides.'},
    writes: ['es2015-syntax'],
    options: {
      declarations: 'More names, each with the code that declares it.',
      dismiss: 'Names to leave undeclared.',
      type: '`esm` or `commonjs`; by default the kind that the file already uses.',
    },
    examples: [
      {before: 'show(keys(user));\n', after: 'const {keys} = Object;\nshow(keys(user));\n', unsafe: true},
      {
        before: `export const file = join('a', 'b');\n`,
        after: `import {join} from 'node:path';\n\nexport const file = join('a', 'b');\n`,
        unsafe: true,
      },
    ],
  },
  allows(path, {options}) {
    const {name} = path.node;
    const module = moduleOf(name);

    if (Object.hasOwn(options.declarations ?? {}, name)) return true;

    if (module) return targetHas(path, 'node-prefix') && meansNodeModule(path, module);

    return !STATIC_FEATURES[name] || targetHas(path, STATIC_FEATURES[name]);
  },
  declare: () =>
    Object.fromEntries([
      ...eachName(STATICS, (name, owner) => `const {${name}} = ${owner};`),
      ...eachName(EXPORTS, (name, module) => load(`{${name}}`, module)),
      ...MODULES.split(' ').map((name) => [name, load(name, name)]),
    ]),
});
