// Random projects whose files refer to each other in many ways, and how to follow each reference without Coppice.
import {posix} from 'node:path';
import type {Random} from './random.ts';

const {dirname, join, relative} = posix;

/** The texts of a project by their names. Each file holds its own mark, which shows it wherever it moves. */
export type Texts = Record<string, string>;

export interface Link {
  kind: string;
  /** The marks of the file that holds it, and of the file that it leads to. */
  holder: string;
  target: string;
  /** Finds it in the holder's text. The first group is what is written. */
  pattern: RegExp;
  /** Does what is written there lead to `target`, a file's name? */
  leadsTo(written: string, target: string, holder: string, texts: Texts): boolean;
  /** Coppice does not know who reads it, and may name it instead. */
  mayBeNamed?: boolean;
}

const FOLDERS = ['src', 'src/lib', 'src/lib/deep', 'src/ui', 'lib', 'test', 'tools'];
const STEMS = ['index', 'main', 'util', 'myPart', 'lib', 'test'];

const dotted = (from: string, to: string): string => relative(dirname(from), to).replace(/^(?!\.\.\/)/, './');
const bare = (path: string): string => path.replace(/\.\w+$/, '');

const fromRoot: Link['leadsTo'] = (written, target) => join(written.replace('<rootDir>/', '')) === target;
const fromHolder: Link['leadsTo'] = (written, target, holder) => join(dirname(holder), written) === target;

const findModule = (path: string, texts: Texts): string | undefined =>
  [path, `${path}.js`, join(path, 'index.js')].find((name) => name in texts);

const asModule: Link['leadsTo'] = (written, target, holder, texts) => {
  const alias = JSON.parse(texts['jsconfig.json']!).compilerOptions.paths['@/*'][0];
  const path = written.startsWith('@/') ? join(alias.replace('*', written.slice(2))) : join(dirname(holder), written);

  return findModule(path, texts) === target;
};

const matches = (glob: string, name: string): boolean =>
  new RegExp(
    `^${join(glob).replaceAll(/\*\*\/|\*|\./g, (sign) => ({'**/': '(?:.*/)?', '*': '[^/]*', '.': '\\.'})[sign]!)}$`,
  ).test(name);

const byAnyGlob: Link['leadsTo'] = (list, target) =>
  list.split(/[\s,'"]+/).some((glob) => glob && matches(glob, target));

export function linkedProject({pick, below}: Random): {texts: Texts; links: Link[]} {
  const texts: Texts = {};
  const marks = new Map<string, string>();
  const links: Link[] = [];

  function create(name: string, write: (mark: string) => string): string {
    if (!marks.has(name)) {
      marks.set(name, `mark${marks.size}x`);
      texts[name] = `${write(marks.get(name)!)}\n`;
    }

    return name;
  }

  const some = (count: number, extension: string, write: (mark: string) => string): string[] =>
    Array.from({length: count}, () => create(`${pick(FOLDERS)}/${pick(STEMS)}${extension}`, write));

  const scripts = [create('src/start.js', (mark) => `// ${mark}`), ...some(8, '.js', (mark) => `// ${mark}`)];
  const styles = some(3, '.css', (mark) => `/* ${mark} */`);
  const data = some(3, '.dat', String);
  const shells = some(1, '.sh', (mark) => `# ${mark}`);
  const documents = some(1, '.md', String);

  /** `line` has `%` where the path goes, and `ID` where a name of its own does. */
  function link(
    kind: string,
    holder: string,
    target: string,
    line: string,
    written: string,
    leadsTo: Link['leadsTo'],
    mayBeNamed = false,
  ): void {
    const own = line.replace('ID', `link${links.length}x`);
    const pattern = new RegExp(own.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&').replace('%', '(.*)'));

    texts[holder] += `${own.replace('%', written)}\n`;
    links.push({kind, holder: marks.get(holder)!, target: marks.get(target)!, pattern, leadsTo, mayBeNamed});
  }

  create('jsconfig.json', (mark) => JSON.stringify({mark, compilerOptions: {paths: {'@/*': ['./src/*']}}}));
  create('package.json', (mark) => `{"name": "${mark}", "scripts": {`);
  create('jest.config.js', (mark) => `// ${mark}\nmodule.exports = {setupFiles: [`);
  create('tailwind.config.js', (mark) => `// ${mark}\nmodule.exports = {`);
  create('.github/workflows/ci.yml', (mark) => `name: ${mark}\njobs:\n  all:\n    steps:`);
  create('Dockerfile', (mark) => `# ${mark}`);

  const afterCd: Link['leadsTo'] = (written, target) => join(...written.split(' && node ')) === target;

  const makers: ((script: string, other: string, datum: string) => void)[] = [
    (a, b) => link('require', a, b, `const ID = require('%');`, bare(dotted(a, b)), asModule),
    (a, b) => link('import()', a, b, `const ID = import('%');`, dotted(a, b), asModule),
    (a, b) => b.startsWith('src/') && link('alias', a, b, `const ID = import('%');`, `@/${bare(b.slice(4))}`, asModule),
    (a, _, c) => link('__dirname', a, c, `const ID = path.join(__dirname, '%');`, dotted(a, c), fromHolder),
    (a, _, c) => link('string from the root', a, c, `const ID = read('%');`, c, fromRoot, true),
    (a, b) => link('string from the file', a, b, `const ID = start('%');`, dotted(a, b), fromHolder, true),
    (_a, _b, c) => {
      const [style, other] = [pick(styles), pick(styles)];

      link('@import', style, other, `@import '%'; /* ID */`, dotted(style, other), fromHolder);
      link('url()', style, c, `.ID {background: url(%)}`, dotted(style, c), fromHolder);
    },
    (a) => link('link', documents[0]!, a, `[ID](%)`, dotted(documents[0]!, a), fromHolder),
    (a) => link('prose', documents[0]!, a, 'See `%` for ID.', a, fromRoot, true),
    (a) => link('shell', shells[0]!, a, `node % # ID`, a, fromRoot, true),
    (_a, _b, c) => link('Dockerfile', 'Dockerfile', c, `COPY % /ID`, c, fromRoot, true),
    (a) => link('script', 'package.json', a, `"ID": "NODE_ENV=test node %",`, a, fromRoot),
    (a) => link('cd', 'package.json', a, `"ID": "cd %",`, `tools && node ${relative('tools', a)}`, afterCd),
    (a) => link('glob in a script', 'package.json', a, `"ID": "tape %",`, `${dirname(a)}/*.js`, byAnyGlob),
    (a) => link('Jest', 'jest.config.js', a, `'%', // ID`, `<rootDir>/${a}`, fromRoot),
    (a) => link('workflow', '.github/workflows/ci.yml', a, `      - run: node % # ID`, a, fromRoot),
  ];

  create('tools/keep.txt', String);

  for (let count = 0; count < 40; count++) makers[below(makers.length)]!(pick(scripts), pick(scripts), pick(data));

  const styled = pick(scripts);

  link(
    'Tailwind',
    'tailwind.config.js',
    styled,
    `content: [%], // ID`,
    `'./${styled.split('/')[0]}/**/*.js'`,
    byAnyGlob,
  );

  texts['package.json'] += '"last": "echo"}}\n';
  texts['jest.config.js'] += ']};\n';
  texts['tailwind.config.js'] += '};\n';

  return {texts, links};
}

/** A file or a folder, and a place for it that is free. */
export function randomMove({pick, chance}: Random, texts: Texts): [from: string, to: string] {
  const files = Object.keys(texts).filter((name) => /^\w.*\//.test(name));
  const folders = [...new Set(files.flatMap((name) => [dirname(name), name.split('/')[0]!]))];

  for (;;) {
    const from = pick(chance(0.5) ? files : folders);
    const name = chance(0.5) ? posix.basename(from) : pick([...STEMS, 'fresh']) + posix.extname(from);
    const to = join(pick([...folders, 'new', 'new/place', ...(files.includes(from) ? [] : ['.', '.'])]), name);
    const isTaken = Object.keys(texts).some((other) => `${other}/`.startsWith(`${to}/`));

    if (!isTaken && !to.startsWith(`${from}/`)) return [from, to];
  }
}
