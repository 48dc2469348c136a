import {defineScanner, type RuleOptions} from '@coppice/engine';
import {baseOf, joinName, nameWithin, withPlainParentheses} from '@coppice/paths';
import {entryOf, getFilename, pathOf, renameFile, visitEntries, type Entry} from '@coppice/filesystem';
import {keepReferences, requiredNamesOf, toPath} from '@coppice/operator-references';
import type {NodePath} from '@coppice/syntax';
import picomatch from 'picomatch';
import {RENAME_RISK} from './renames.ts';

const capitalised = (word: string): string => word.replace(/^./u, (letter) => letter.toUpperCase());

interface Convention {
  /** A name that passes stays, so `parseURL` is as good a camel case as `parseUrl`. */
  test: RegExp;
  join(words: string[]): string;
}

const CONVENTIONS = new Map<string, Convention | undefined>([
  ['kebab', {test: /^[^\p{Lu}_ ]+$/u, join: (words) => words.join('-')}],
  ['snake', {test: /^[^\p{Lu} -]+$/u, join: (words) => words.join('_')}],
  ['camel', {test: /^\P{Lu}[^_ -]*$/u, join: ([first, ...rest]) => first + rest.map(capitalised).join('')}],
  ['pascal', {test: /^\P{Ll}[^_ -]*$/u, join: (words) => words.map(capitalised).join('')}],
  ['off', undefined],
]);

const DEFAULT_OPTIONS = {'*.{js,mjs,cjs,ts,mts,cts}': 'kebab'};

/** Tools look for these by name. */
const FIXED_NAME =
  /^(?:\.|(?:index|package|[jt]sconfig|gruntfile|gulpfile|readme|changelog|licen[cs]e)(?:\.|$))|\.conf(?:ig)?\.|[.-]lock\b/i;
const FIXED_SPELLING =
  /^(?:App\.(?:vue|svelte)|[A-Z][A-Z_]+\.md|(?:Docker|Container|Jake)file\..*|(?:knex|plop|pnpm)file\.\w+|node_modules|pnpm-workspace\.yaml)$/;
const NAME_PARTS = /^(_*)([\p{L}\p{N}](?:[\p{L}\p{M}\p{N}_ -]*[\p{L}\p{M}\p{N}])?)(_*(?:\..*)?)$/su;
const WORD_BREAK = /[_ -]+|(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u;

function createChooser(options: RuleOptions): (name: string, isFolder: boolean) => string | undefined {
  const choices = Object.entries(Object.keys(options).length > 0 ? options : DEFAULT_OPTIONS).map(([glob, written]) => {
    const convention = String(written)
      .toLowerCase()
      .replace(/[_ -]?case$/, '');
    const pattern = glob.replace(/\/$/, '');

    if (!CONVENTIONS.has(convention))
      throw new TypeError(
        `Its option '${glob}' must be kebab, camel, pascal, snake or off, but is ${JSON.stringify(written)}`,
      );

    return {
      convention,
      forFolders: glob.endsWith('/'),
      fits: picomatch(withPlainParentheses(pattern), {dot: true, basename: !pattern.includes('/')}),
    };
  });

  return (name, isFolder) =>
    choices.findLast(({forFolders, fits}) => forFolders === isFolder && fits(name))?.convention;
}

/** Only the part before the first dot is a name; a route such as `[id].js` has none. */
function inConvention({name, isDirectory}: Entry, {test, join}: Convention): string {
  const base = baseOf(name);
  const [, prefix, stem, suffix] = NAME_PARTS.exec(base) ?? [];
  const isFixed =
    FIXED_NAME.test(base) ||
    FIXED_SPELLING.test(base) ||
    base.startsWith('__') ||
    (!isDirectory && !base.includes('.'));

  return !stem || isFixed || test.test(stem)
    ? base
    : prefix + join(stem.split(WORD_BREAK).map((word) => word.toLowerCase())) + suffix;
}

export const nameCase = defineScanner<NodePath, {renamed: string; convention: string; isTaken: boolean}>({
  meta: {
    description: 'Name files by one convention',
    why: 'Names are then predictable, and imports cannot differ from them by letter case alone.',
    fix: RENAME_RISK,
    optIn: true,
    options: {
      '<glob>':
        '`kebab`, `camel`, `pascal`, `snake` or `off`. The last matching glob decides, and one that ends in `/` is for ' +
        'folders. Without options, source files other than JSX are in kebab case. A file that a tool or a glob finds by its name is not renamed.',
    },
    examples: [
      {
        before: {'main.js': `import './parseURL.js';\n`, 'parseURL.js': '', 'parseURL.test.js': ''},
        after: {'main.js': `import './parse-url.js';\n`, 'parse-url.js': '', 'parse-url.test.js': ''},
      },
      {
        before: ['MyParts/index.jsx', 'MyParts/nav-bar.jsx', 'use_menu.js'],
        after: ['my_parts/index.jsx', 'my_parts/NavBar.jsx', 'useMenu.js'],
        options: {'*.js': 'camel', '*.jsx': 'pascal', '*/': 'snake'},
      },
      {
        valid: {'package.json': '{"dependencies": {"next": "15"}}\n', 'app/myShop/page.js': '', 'pages/aboutUs.js': ''},
        options: {'*.js': 'pascal', '*/': 'kebab'},
      },
      {valid: ['[userId].js', 'Dockerfile', 'README.md', '_app.js'], options: {'*': 'kebab'}},
    ],
  },
  report(file, {renamed, convention, isTaken}) {
    return `Rename '${baseOf(getFilename(file))}' to '${renamed}' (${convention} case)${isTaken ? ', but that name is taken' : ''}`;
  },
  canFix: (_file, {isTaken}) => !isTaken,
  fix: (file, {renamed}) => renameFile(file, renamed),
  scan(root, {push, options}) {
    const choose = createChooser(options);
    const top = entryOf(root);
    const claimed = new Set<string>();
    let required: ReturnType<typeof requiredNamesOf> | undefined;

    keepReferences(top.tree);

    visitEntries(top, (entry) => {
      if (!entry.parent || entry.origin?.isGitIgnored) return;

      const convention = choose(nameWithin(top.name, entry.name), entry.isDirectory) ?? 'off';
      const rules = CONVENTIONS.get(convention);
      const renamed = rules && inConvention(entry, rules);

      if (!renamed || renamed === baseOf(entry.name)) return;

      // A hidden folder is some tool's own.
      if (/(?:^|\/)\./.test(nameWithin(top.name, entry.name))) return;

      if ((required ??= requiredNamesOf(top.tree)).forbids(toPath(entry.name), renamed)) return;

      const name = joinName(entry.parent.name, renamed);

      push(pathOf(entry), {renamed, convention, isTaken: top.tree.byName.has(name) || claimed.has(name)});
      claimed.add(name);
    });
  },
});
