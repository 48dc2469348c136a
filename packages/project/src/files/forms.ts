// How a script names another file, by the word that each form starts with. The scanner finds those words in code.
import type {Reference, ReferenceKind} from '../references.ts';

/** Undefined if the match is no reference after all. `before` is the end of the code before it. */
type Reader = (match: RegExpExecArray, before: string) => Reference[] | undefined;

export interface Form {
  pattern: RegExp;
  read: Reader;
}

const GAP = String.raw`(?:\s|//.*(?!.)|/\*(?:[^*]|\*(?!/))*\*/)*`;
const QUOTED = String.raw`'[^'\\\n]*(?:\\.[^'\\\n]*)*'|"[^"\\\n]*(?:\\.[^"\\\n]*)*"`;
const LITERAL = String.raw`${QUOTED}|\x60(?:[^\x60\\$]|\\.|\$(?!\{))*\x60`;
const NAME = String.raw`[\w$\u0080-\uFFFF]+(?![\w$\u0080-\uFFFF])`;
const BRACES = String.raw`\{(?:[^{}'"/]|${QUOTED}|//.*(?!.)|/\*(?:[^*]|\*(?!/))*\*/)*\}`;
const CLAUSE = String.raw`(?:(?:${NAME}|[*,]|${BRACES}) ){1,7}?from `;
const ARGUMENT_END = ' [,)]';
const TYPE_ARGUMENTS = String.raw`(?:<[^]{0,300}?> )?`;
const LIST = String.raw`${LITERAL}|\[ (?:(?:${LITERAL}) (?:, )?)+(?=\])`;
const PARTS = `(?:${QUOTED})(?: , (?:${QUOTED}))*`;
const DIRNAME = String.raw`(?:__dirname|import \. meta \. dirname)`;
const LOADER = String.raw`\w+ (?:\. resolve |\. meta \. resolve )?\( `;

const TYPE_ONLY = /^(?:import|export)\s+type\b(?!\s*(?:,|from\s*$))/;
const LITERAL_OR_COMMENT = new RegExp(String.raw`(${LITERAL})|//.*|/\*[^]*?\*/`, 'g');
const ESCAPES: Readonly<Record<string, string>> = {n: '\n', r: '\r', t: '\t'};

/** A space stands for any gap. The first group is the text before the literal, and the second is the literal. */
const form = (read: Reader, before: string, literal: string, after = ''): Form => ({
  read,
  pattern: new RegExp(
    `(${before})(${literal})${after}`.replaceAll(' ', () => GAP),
    'y',
  ),
});

function unescape(raw: string): string {
  if (!raw.includes('\\')) return raw;

  return raw.replaceAll(/\\(?:x(\w\w)|u(\w{4})|u\{(\w+)\}|(.))/g, (whole, x, u, braced, other: string | undefined) => {
    const code = Number.parseInt(x ?? u ?? braced, 16);

    return other === undefined ? (code <= 0x10_ff_ff ? String.fromCodePoint(code) : whole) : (ESCAPES[other] ?? other);
  });
}

function referenceAt(kind: ReferenceKind, start: number, raw: string, isType = false): Reference {
  return {kind, specifier: unescape(raw), start, end: start + raw.length, isType};
}

const startOf = ({1: before, index}: RegExpExecArray): number => index + before!.length;

const first = (kind: ReferenceKind, match: RegExpExecArray): Reference =>
  referenceAt(kind, startOf(match) + 1, match[2]!.slice(1, -1), TYPE_ONLY.test(match[1]!));

const one =
  (kind: ReferenceKind): Reader =>
  (match) => [first(kind, match)];

const each = (kind: ReferenceKind, match: RegExpExecArray): Reference[] =>
  [...match[2]!.matchAll(LITERAL_OR_COMMENT)].flatMap(({1: literal, index}) =>
    literal ? referenceAt(kind, startOf(match) + index + 1, literal.slice(1, -1)) : [],
  );

const joined = (match: RegExpExecArray): string =>
  each('path', match)
    .map(({specifier}) => specifier)
    .join('/');

const readPath: Reader = (match) => [{...first('path', match), specifier: joined(match)}];

// `__dirname, 'a'` is a path only as the start of a call that joins its arguments.
const readJoinedPath: Reader = (match, before) =>
  /(?:join|resolve)\s*\($/i.test(before) ? readPath(match, before) : undefined;

const withoutNegation = (glob: Reference): Reference =>
  glob.specifier.startsWith('!')
    ? {...glob, specifier: glob.specifier.slice(1), start: glob.start + 1, isNegated: true}
    : glob;

const GLOB_BASE = new RegExp(String.raw`(\s*\]?\s*,\s*\{[^(){}]*?\bbase\s*:\s*)(${QUOTED})`, 'y');

const readGlobs: Reader = (match) => {
  GLOB_BASE.lastIndex = match.index + match[0].length;

  const base = GLOB_BASE.exec(match.input);
  const globs = each('glob', match).map((glob) => ({...withoutNegation(glob), list: match[2]!}));

  // With `base`, the relative patterns count from there, and that folder stands for them.
  return base ? [...globs.filter(({specifier}) => !specifier.startsWith('.')), first('context', base)] : globs;
};

const readContext: Reader = (match) => {
  const {3: isDeep, 4: source, 5: flags = ''} = match;

  return [{...first('context', match), isShallow: isDeep === 'false', ...(source && {filter: {source, flags}})}];
};

const computedAt = (start: number, specifier: string): Reference[] => [
  {kind: 'computed', specifier, start, end: start, isType: false},
];

export const escapeRegExp = (text: string): string => text.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** The second group is a quote and the known start. The third, if any, is the known end. */
const readKnownStart: Reader = (match) => {
  const known = match[2]!.slice(1);
  const folder = known.slice(0, known.lastIndexOf('/') + 1);

  if (!folder) return computedAt(startOf(match), known);

  // TypeScript reads `.ts` for `.js`, and a loader may add an extension or `/index.js`.
  const [, end = '', extension] = /^(.*?)(\.[cm]?jsx?)?$/s.exec(match[3] ?? '')!;
  const ending = extension ? String.raw`\.[cm]?[jt]sx?` : String.raw`(?:/index)?(?:\.\w+)*`;
  const source = String.raw`^\./${escapeRegExp(known.slice(folder.length))}.*${escapeRegExp(end)}${ending}$`;

  return [{...referenceAt('prefix', startOf(match) + 1, folder), filter: {source, flags: ''}}];
};

const readFromOwnFolder: Reader = (match) => computedAt(startOf(match), `./${joined(match)}`);

// `function require(id) {` and a method named `import` declare, and `require.cache[require.resolve(id)]` loads nothing.
const readComputed: Reader = (match, before) =>
  /\bfunction\s*\*?$|\.cache\[$/.test(before) ? undefined : computedAt(startOf(match), '');

const REQUIRE = form(one('require'), String.raw`\w+ \( `, LITERAL, ARGUMENT_END);

export const FORMS: ReadonlyMap<string, readonly Form[]> = new Map([
  [
    'import',
    [
      form(one('import'), `import (?:${CLAUSE})?`, QUOTED),
      form(one('dynamic-import'), String.raw`import (?:\. (?:defer|source) )?\( `, LITERAL, ARGUMENT_END),
      form(one('import-resolve'), String.raw`import \. meta \. resolve \( `, LITERAL, ARGUMENT_END),
    ],
  ],
  [
    'export',
    [
      form(
        one('export'),
        String.raw`export (?:type |(?!default\b)${NAME} (?:, )?|default (?=from))?(?:\* (?:as (?:${NAME}|${QUOTED}) )?|${BRACES} )?from `,
        QUOTED,
      ),
    ],
  ],
  ['require', [REQUIRE, form(one('require-resolve'), String.raw`\w+ \. resolve \( `, LITERAL, String.raw` (?:, )?\)`)]],
  ['URL', [form(one('url'), String.raw`URL \( `, LITERAL, String.raw` , import \. meta \. url\b`)]],
]);

const COMPUTED = [
  form(
    readKnownStart,
    LOADER,
    String.raw`\x60[^\x60\\$]*(?=\$\{)`,
    String.raw`(?:[^\x60]*\}([^\x60\\$}?#]*)\x60${ARGUMENT_END})?`,
  ),
  form(readKnownStart, LOADER, String.raw`['"][^'"\\\n]*`, String.raw`['"] \+`),
  form(readFromOwnFolder, String.raw`${LOADER}(?:(?:\w+ \. )?(?:join|resolve) \( ${DIRNAME} ,|${DIRNAME} \+) `, PARTS),
  // AMD's `require([…])` and a bundle's `require(4)` name modules in their own ways.
  form(readComputed, String.raw`${LOADER}(?![\s/)[]|\d+\)|[^()]*\)\s*\{|\w+\??:)`, ''),
];

const PATHS = [
  form(readJoinedPath, `${DIRNAME} , `, PARTS, ARGUMENT_END),
  form(readPath, String.raw`${DIRNAME} \+ `, `(?=./)(?:${QUOTED})`),
];

const OWN_FILE = String.raw`(?:__filename|import \. meta \. (?:url|filename))`;
const OWN_PLACE = String.raw`(?:[\w.]*(?:fileURLToPath|pathToFileURL) \( |new URL \( (?:['"]\./?['"] , )?)${OWN_FILE} \)`;
const MADE_REQUIRE = String.raw`\w+ \( (?:${OWN_PLACE} |[^()]*)\) `;
const GLOB = String.raw`import \. meta \. glob(?:Eager)? ${TYPE_ARGUMENTS}\( `;
const CONTEXT_OPTIONS = String.raw`(?= (?:\)|, (?:(true|false) (?:, /((?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+)/(\w*))?)?))`;
const MOCK_METHOD = String.raw`\w+ \. (?:\w*[mM]ock\w*|\w+Actual) ${TYPE_ARGUMENTS}\( `;
const MOCKERS = ['proxyquire', 'rewire', 'mockRequire', 'reRequire', 'requireInject', 'esmock', 'importFresh'];
const MOCK_FUNCTION = String.raw`(?:mock \. module|td \. replace(?:Esm)?|(?:t|tap) \. mock(?:Require|Import| \. module)?) \( `;

const formsFor = (words: string[], ...forms: Form[]): [string, Form[]][] => words.map((word) => [word, forms]);

export const LOOSE_FORMS: ReadonlyMap<string, readonly Form[]> = new Map([
  ['import', [form(readGlobs, GLOB, LIST), ...PATHS, ...COMPUTED]],
  [
    'require',
    [
      form(readContext, String.raw`\w+ \. context \( `, LITERAL, CONTEXT_OPTIONS),
      form(readComputed, String.raw`\w+ \. context \( `, ''),
      ...COMPUTED,
    ],
  ],
  [
    'createRequire',
    [
      form(one('require'), String.raw`${MADE_REQUIRE}\( `, LITERAL, ARGUMENT_END),
      form(one('require-resolve'), String.raw`${MADE_REQUIRE}\. resolve \( `, LITERAL, String.raw` (?:, )?\)`),
    ],
  ],
  ['Astro', [form(readGlobs, String.raw`Astro \. glob ${TYPE_ARGUMENTS}\( `, LITERAL)]],
  ['__dirname', PATHS],
  ['declare', [form(one('import'), 'declare module ', QUOTED)]],
  ...formsFor(['jest', 'vi'], form(one('mock'), MOCK_METHOD, LITERAL, ARGUMENT_END)),
  ...formsFor(['mock', 'td', 't', 'tap'], form(one('mock'), MOCK_FUNCTION, LITERAL, ARGUMENT_END)),
  ...formsFor(MOCKERS, form(one('mock'), String.raw`\w+ (?:\. \w+ (?:\( \) )?)*\( `, LITERAL, ARGUMENT_END)),
  ...formsFor(
    ['templateUrl', 'styleUrl', 'styleUrls'],
    form((match) => each('asset', match), String.raw`\w+ : `, LIST, String.raw` [,}\]]`),
  ),
]);

const IN_COMMENT =
  /(\bimport ?\(\s*|@import\b[^'"@]*\bfrom\s*|^\/\/\/\s*<reference\s+(path|types)\s*=\s*)(['"])([^'"\n]+)\3/g;

/** JSDoc's imports and TypeScript's `/// <reference>`. */
export function readComment(comment: string, offset: number): Reference[] {
  if (!/['"]/.test(comment)) return [];

  return [...comment.matchAll(IN_COMMENT)].map((match) => {
    const {2: attribute, 4: specifier = ''} = match;
    const start = offset + startOf(match) + 1;

    return {
      kind: attribute === 'path' ? 'path' : 'import',
      specifier,
      start,
      end: start + specifier.length,
      isType: true,
    };
  });
}
