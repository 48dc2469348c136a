// Each project is run by Node before and after its migration, and must print the same.
import {execFile} from 'node:child_process';
import fs from 'node:fs';
import {tmpdir} from 'node:os';
import {dirname, join} from 'node:path';
import {promisify} from 'node:util';
import {afterAll, describe, expect, test} from 'vitest';
import {memoryHost, Project} from '@coppice/project';
import {withExtension} from '@coppice/paths';
import {planMigration} from './plan.ts';

const temporary = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'coppice-migrate-')));

afterAll(() => fs.rmSync(temporary, {recursive: true}));

function plan(files) {
  const table = Object.fromEntries(Object.entries(files).map(([name, text]) => [`/p/${name}`, text]));
  const own = Object.keys(table).filter((path) => !path.includes('node_modules'));
  const {texts, renames, created, kept} = planMigration(new Project(memoryHost(table)), {
    root: '/p',
    files: own,
    folder: '/p',
  });
  const moved = (path) => renames.find(({from}) => from === path)?.to ?? path;
  const entries = [...Object.entries(table).map(([path, text]) => [moved(path), texts.get(path) ?? text]), ...created];

  return {files: Object.fromEntries(entries.map(([path, text]) => [path.slice(3), text])), kept};
}

async function run(files) {
  const root = fs.mkdtempSync(join(temporary, 'p'));

  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(root, name)), {recursive: true});
    fs.writeFileSync(join(root, name), text);
  }

  return (await promisify(execFile)(process.execPath, ['main.cjs' in files ? 'main.cjs' : 'main.js'], {cwd: root}))
    .stdout;
}

/** `kept` become .cjs, `requiring` keep a `require`, and every other file becomes a plain ES module. */
function holds(title, given, {kept = [], requiring = []} = {}) {
  test.concurrent(title, async () => {
    const files = {'package.json': '{"name": "sample"}', ...given};
    const result = plan(files);
    const [before, after] = await Promise.all([run(files), run(result.files)]);
    const own = Object.keys(result.files).filter((name) => !name.includes('node_modules'));

    expect(before).not.toBe('');
    expect(after).toBe(before);
    expect(
      result.kept.map(({path}) => path.slice(3)),
      JSON.stringify(result.kept),
    ).toEqual(kept.toSorted());
    expect(kept.map((name) => withExtension(name, '.cjs')).filter((name) => !own.includes(name))).toEqual([]);
    expect(own.filter((name) => result.files[name].includes('createRequire')).sort()).toEqual(requiring.toSorted());
    expect(plan(result.files).files).toEqual(result.files);
  });
}

const dependency = (name, manifest, files) =>
  Object.fromEntries(
    Object.entries({'package.json': JSON.stringify({name, ...manifest}), ...files}).map(([file, text]) => [
      `node_modules/${name}/${file}`,
      text,
    ]),
  );

describe('imports', () => {
  holds('a call, a member, a nested pattern and a variable that changes', {
    'main.js': `
      const three = require('./add')(1, 2), {limits: {max}, none = 4, ...rest} = require('./data')
      const sep = require('path').posix.sep
      let pick = require('./add')
      pick = Math.min
      ;[three].forEach((n) => console.log(n, max, none, rest, sep, pick(1, 2), require('./data').self()))`,
    'add.js': 'module.exports = (a, b) => a + b',
    'data.js': `module.exports = {limits: {max: 3}, name: 'x', self() { return this.name }}`,
  });

  holds('a method that needs its object', {
    'main.js': `const tally = require('./tally'); tally.add(); console.log(require('./tally').add(), tally.total);`,
    'tally.js': `exports.total = 0;\nexports.add = require('./add');`,
    'add.js': `'use strict';\nmodule.exports = function () { return ++this.total; };`,
  });

  holds(
    'a value that is taken apart later sees the change',
    {
      'main.js': `const state = require('./state'); state.start(); console.log(require('./reader'));`,
      'reader.js': `const {running} = require('./state'); module.exports = running;`,
      'state.js': 'const state = {running: false, start() { state.running = true; }};\nmodule.exports = state;',
    },
    {requiring: ['main.js']},
  );

  holds('a package with two builds, one without a default export', {
    'main.js': `const {same} = require('dual'); const call = require('callable'); console.log(same(1), call());`,
    ...dependency(
      'dual',
      {exports: {import: './m.mjs', require: './c.js'}},
      {'m.mjs': 'export const same = (a) => a;', 'c.js': 'exports.same = (a) => a;'},
    ),
    ...dependency(
      'callable',
      {exports: {import: './m.mjs', require: './c.js'}},
      {'m.mjs': 'export default () => 2;', 'c.js': 'module.exports = () => 2;'},
    ),
  });

  holds(
    'a package that only `require` can load, or whose builds differ',
    {
      'main.js': `console.log(require('./a'), require('./b'));`,
      'a.js': `module.exports = require('old').n;`,
      'b.js': `const run = require('odd'); module.exports = run();`,
      ...dependency('old', {exports: {require: './c.js'}}, {'c.js': 'exports.n = 1;'}),
      ...dependency(
        'odd',
        {exports: {import: './m.mjs', require: './c.js'}},
        {'m.mjs': 'export const run = () => 2;', 'c.js': 'module.exports = () => 2;'},
      ),
    },
    {requiring: ['a.js', 'b.js']},
  );

  holds('a package whose ES entry only wraps the other, and which CommonJS code changes', {
    'main.js': `const checks = require('checks'); const {same} = require('checks'); require('./old.cjs');
      console.log(checks.extra, same(1, 1));`,
    'old.cjs': `require('checks').extra = 2;`,
    ...dependency(
      'checks',
      {exports: {import: './wrap.mjs', require: './main.js'}},
      {
        'main.js': 'exports.same = (a, b) => a === b;',
        'wrap.mjs': `import main from './main.js';\nexport const {same} = main;\nexport default main;`,
      },
    ),
  });

  holds(
    'a wrapper that passes by the entry, which adds members',
    {
      'main.js': `const Socket = require('socket'); console.log(new Socket(), Socket.Server);`,
      ...dependency(
        'socket',
        {exports: {import: './wrap.mjs', require: './main.js'}},
        {
          'socket.js': 'module.exports = class Socket {};',
          'main.js': `const Socket = require('./socket');\nSocket.Server = 1;\nmodule.exports = Socket;`,
          'wrap.mjs': `import Socket from './socket.js';\nexport default Socket;`,
        },
      ),
    },
    {requiring: ['main.js']},
  );

  holds('a package that loads itself by name, through a wrapper of its own', {
    'package.json': '{"name": "sample", "exports": {"import": "./esm.mjs", "require": "./index.js"}}',
    'main.js': `const {Box} = require('sample'); const all = require('sample');
      console.log(Box === require('./index').Box, new all.Box());`,
    'index.js': 'exports.Box = class Box {};',
    'esm.mjs': `import sample from './index.js';\nexport const {Box} = sample;`,
  });

  const dual = dependency(
    'dual',
    {exports: {import: './m.mjs', require: './c.js'}},
    {'m.mjs': 'export class Fault {}', 'c.js': 'exports.Fault = class Fault {};'},
  );

  holds(
    'a package with two builds that a dependency requires',
    {
      'main.js': `const {make} = require('user'); const {Fault} = require('dual'); console.log(make() instanceof Fault);`,
      ...dual,
      ...dependency(
        'user',
        {peerDependencies: {dual: '*'}},
        {'index.js': `const {Fault} = require('dual');\nexports.make = () => new Fault();`},
      ),
    },
    {requiring: ['main.js']},
  );

  holds(
    'a package with two builds that one file must go on requiring',
    {
      'main.js': `const {make} = require('./late'); const {Fault} = require('dual'); console.log(make() instanceof Fault);`,
      'late.js': `process.on('uncaughtException', () => {});\nconst {Fault} = require('dual');\nexports.make = () => new Fault();`,
      ...dual,
    },
    {requiring: ['late.js', 'main.js']},
  );

  holds('a member that a dependency sets later, also behind a re-export', {
    'main.js': `require('./boot'); const {hooks} = require('dep'); const {state} = require('outer'); console.log(hooks, state);`,
    'boot.js': `require('./init')(require('dep'), require('outer'));`,
    'init.js': 'module.exports = (...all) => all.forEach((one) => one.init());',
    ...dependency('dep', {}, {'index.js': `exports.hooks = 0;\nexports.init = () => { exports.hooks = 1; };`}),
    ...dependency(
      'outer',
      {},
      {
        'index.js': `module.exports = require('./inner');`,
        'inner.js': `exports.state = 0;\nexports.init = function () {\n  exports.state++;\n};`,
      },
    ),
  });

  holds(
    'a file for the browser behind a condition',
    {
      'main.js': `console.log(typeof window === 'object' ? require('./page') : 'node');`,
      'page.js': `module.exports = require('./width');`,
      'width.js': 'module.exports = window.innerWidth;',
    },
    {requiring: ['main.js']},
  );

  holds('repeated imports right above the exports', {
    'main.js': `const {one, all, two} = require('./a'); console.log(one, all === two);`,
    'a.js': `const all = require('./b')\nconst two = require('./b')\nexports.all = all\nexports.two = two\nexports.one = 1`,
    'b.js': 'module.exports = [];',
  });

  holds('names that a URL would misread', {
    'main.js': `const a = require('./100%.js'), b = require('./c#'), c = require('./a%20b'); console.log(a, b, c);`,
    '100%.js': 'module.exports = 1;',
    'c#.js': 'module.exports = 2;',
    'a%20b.js': 'module.exports = 3;',
    'a b.js': 'module.exports = 4;',
  });

  holds(
    'a .jsx file that Node loads as it is',
    {
      'main.js': `const view = require('./view.jsx'); console.log(view);`,
      'view.jsx': `module.exports = require('./one')();`,
      'one.js': 'module.exports = () => 1;',
    },
    {requiring: ['main.js']},
  );

  holds(
    'a `try` makes a module optional only if it catches',
    {
      'main.js': `require('./a'); try { console.log(require('node:path').sep); } finally { console.log('end'); }`,
      'a.js': `try { module.exports = require('absent'); } catch { module.exports = 1; }`,
    },
    {requiring: ['a.js']},
  );

  holds('a function that is only wrapped does not run', {
    'main.js': `const {first, second} = require('./both'); first(); console.log(second);`,
    'both.js': `const wrap = require('./wrap');\nmodule.exports = {first: wrap(require('./first')), second: require('./second')};`,
    'wrap.js': 'module.exports = (run) => () => run();',
    'first.js': `module.exports = () => { process.env.SAMPLE_X = '1'; };`,
    'second.js': 'module.exports = process.env.SAMPLE_X;',
  });

  holds('a namespace and names of one module', {
    'main.js': `var one = require('./parts').one\nvar parts = require('./parts')\nvar {two: b} = require('./parts')\nconsole.log(one, parts.two, b)`,
    'parts.js': 'exports.one = 1;\nexports.two = 2;',
  });

  holds('an ES module that was required', {
    'main.js': `const modern = require('./modern.mjs'); const {n} = require('./modern.mjs'); console.log(modern.default, n);`,
    'modern.mjs': `import old, {k} from './old.js'; export default old.k + k; export const n = 1;`,
    'old.js': 'exports.k = 2;',
  });

  holds('a lazy `require` of a module that does nothing', {
    'main.js': `const show = () => require('./plain').twice(require('node:path').sep); console.log(show());`,
    'plain.js': 'exports.twice = (text) => text + text;',
  });

  holds(
    'lines that start with a bracket, an unused module and data that is read late',
    {
      'main.js': `(() => console.log(require('./a'), require('./b')(), __filename.length > 0, require('./c').get()))()`,
      'a.js': `(function () { module.exports = require('./' + 'data.json') })()`,
      'b.js': `const unused = require('./empty')\nmodule.exports = () => require('./data.json').n`,
      'c.js': 'var n = 1, exports = module.exports = {};\nexports.get = () => n;',
      'empty.js': '',
      'data.json': '{"n": 1}',
    },
    {requiring: ['a.js', 'main.js']},
  );

  holds('names that are taken, at the top or inside', {
    'main.js': `const path = 1; function f(util) { return require('util').inspect(util) + require('path').sep; }
      console.log(f(path), require('./my-lib.v2').x, require('./class'));`,
    'my-lib.v2.js': 'const myLibV2 = 5; exports.x = myLibV2; exports.f = (x) => exports.x + x;',
    'class.js': 'module.exports = [1]; module.exports.push(2);',
  });
});

describe('the order of effects', () => {
  holds(
    'a module that sets the environment through a function',
    {
      'main.js': `const loaded = require('envs').load(); const {mode} = require('./config'); console.log(loaded, mode);`,
      'config.js': 'exports.mode = process.env.SAMPLE_MODE;',
      ...dependency('envs', {}, {'index.js': `exports.load = () => { process.env.SAMPLE_MODE = 'on'; return true; };`}),
    },
    {requiring: ['main.js']},
  );

  holds(
    'a shared counter',
    {
      'main.js': `const {next} = require('./ids'); const first = next(); const second = require('./user'); console.log(first, second);`,
      'ids.js': 'let id = 0;\nexports.next = () => ++id;',
      'user.js': `module.exports = require('./ids').next();`,
    },
    {requiring: ['main.js']},
  );

  holds(
    'a registry that is filled first',
    {
      'main.js': `const list = require('./list'); list.push('a'); const copy = require('./copy'); console.log(copy);`,
      'list.js': 'module.exports = [];',
      'copy.js': `module.exports = [...require('./list')];`,
    },
    {requiring: ['main.js']},
  );

  holds(
    'a global and a prototype that are set by a local function',
    {
      'main.js': `function setUp() { globalThis.LEVEL = 2; Array.prototype.top = function () { return this[0]; }; }
      setUp(); console.log(require('./level'), require('./top'));`,
      'level.js': 'module.exports = LEVEL;',
      'top.js': 'module.exports = [7].top();',
    },
    {requiring: ['main.js']},
  );

  holds(
    'a variable that is read before a module changes it',
    {
      'main.js': `const before = process.env.SAMPLE_X; require('./set'); console.log(before, process.env.SAMPLE_X);`,
      'set.js': `const {env} = process; env.SAMPLE_X = '1';`,
    },
    {requiring: ['main.js']},
  );

  holds(
    'a file that is written and then loaded',
    {
      'main.js': `require('fs').writeFileSync(__dirname + '/made.json', '2'); console.log(require('./made.json'));`,
      'made.json': '1',
    },
    {requiring: ['main.js']},
  );

  holds('effects that do not concern the module', {
    'main.js': `console.log('start'); process.env.SAMPLE_X = '1'; const {n} = require('./pure'); console.log(n);`,
    'pure.js': 'exports.n = new Set([1]).size;',
  });

  holds('a logger of `debug` above a module that sets the environment', {
    'main.js': `const debug = require('debug')('app'); require('./set'); debug('ready');`,
    'set.js': `process.env.SAMPLE_X = '1';`,
    ...dependency('debug', {}, {'index.js': 'module.exports = (name) => (text) => console.log(name, text);'}),
  });

  holds('a factory whose product prints only later', {
    'main.js': `const log = require('./logger')('main'); const {pad} = require('./text'); const width = pad('a'); require('./db'); log(width);`,
    'logger.js': 'module.exports = (name) => (text) => console.log(name, text);',
    'text.js': 'exports.pad = (text) => text.padEnd(3);\nexports.show = (text) => console.log(text);',
    'db.js': `require('./logger')('db')('ready');`,
  });

  holds(
    'a change of folder, and a handler for errors',
    {
      'main.js': `require('./a'); process.on('uncaughtException', () => console.log('caught')); require('./fail');`,
      'a.js': `process.chdir('/'); console.log(require('./here'));`,
      'here.js': `module.exports = require('path').resolve('.');`,
      'fail.js': 'null.x;',
    },
    {requiring: ['a.js', 'main.js']},
  );

  holds(
    'ticks and promises',
    {
      'main.js': `require('./late'); Promise.resolve().then(() => console.log('job')); process.nextTick(() => console.log('tick'));`,
      'late.js': 'exports.a = 1;',
    },
    {kept: ['main.js']},
  );
});

describe('exports', () => {
  holds('chains, aliases and a variable called exports', {
    'main.js': `for (const m of [require('./a'), require('./b'), require('./c'), require('./d')]) console.log({...m}, typeof m);
      const {one, uno, two} = require('./e'); console.log(one === uno, two);`,
    'a.js': 'var app = exports = module.exports = {};\napp.x = 1;\nexports.y = 2;',
    'b.js': 'var exports = module.exports = function () {};\nexports.z = 3;',
    'c.js': 'module.exports = function c() {};\nexports = module.exports;\nexports.w = 4;',
    'd.js': 'var self = exports;\nself.v = 5;\nObject.assign(module.exports, {u: 6});',
    'e.js': 'exports.one = exports.uno = () => 1;\nvar two = exports.two = 2;\ntwo++;',
  });

  holds('a member that is read before it is set, and a name that is set after it is exported', {
    'main.js': `const {early, late} = require('./a'); const {value} = require('./b'); console.log(early, late, value);`,
    'a.js': 'function peek() { return exports.late; }\nexports.early = peek();\nexports.late = 1;',
    'b.js': 'module.exports = {value};\nvar value = 2;',
  });

  holds('a choice of values, and values that start like a declaration', {
    'main.js': `console.log(require('./a'), require('./b'), require('./c')(), require('./d').name, require('./e'));`,
    'a.js': 'if (process.argv.length > 9) module.exports = 1;\nelse module.exports = 2;',
    'b.js': 'module.exports = function () { return 3; }();',
    'c.js': 'const f = 4;\nmodule.exports = function f() { return typeof f; };',
    'd.js': 'module.exports = class Map {};\nnew Map([[1, 2]]).get(1);',
    'e.js': '(function () { module.exports = 5; })();',
  });

  holds('what a compiler wrote', {
    'main.js': `const lib = require('./lib'); console.log(lib.__esModule, lib.a(), lib.b, lib.default);`,
    'lib/index.js': `"use strict";
      var __exportStar = (this && this.__exportStar) || function (m, exports) { for (var p in m) if (p !== 'default') exports[p] = m[p]; };
      var __importDefault = (this && this.__importDefault) || function (m) { return m && m.__esModule ? m : {default: m}; };
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.b = void 0;
      __exportStar(require("./a"), exports);
      const a_1 = __importDefault(require("./a"));
      Object.defineProperty(exports, "b", { enumerable: true, get: function () { return a_1.default; } });`,
    'lib/a.js': `"use strict";\nObject.defineProperty(exports, "__esModule", { value: true });\nexports.a = a;\nfunction a() { return 1; }\nexports.default = 2;`,
  });

  holds('a file that passes another on', {
    'package.json': '{"name": "sample", "main": "index"}',
    'main.js': `const {b} = require('./'); console.log(b, require('./old.cjs'));`,
    'old.cjs': `module.exports = [require('./')(), require('./plain')];`,
    'index.js': `module.exports = require('./lib/a');`,
    'lib/a.js': 'module.exports = () => 1;\nmodule.exports.b = 2;',
    'plain.js': 'exports.z = 1;\nexports.a = 2;',
  });

  holds('a stub that a library puts in', {
    'main.js': `const stub = (o, k, v) => { o[k] = v; }; const time = require('./time'); stub(time, 'now', () => 2); console.log(time.twice());`,
    'time.js': 'exports.now = () => 1;\nexports.twice = () => exports.now() * 2;',
  });

  holds('a getter, and a module without exports', {
    'main.js': `const {n} = require('./a'); const a = require('./a'); console.log(n, a.n, require('./b'));`,
    'a.js': 'let n = 0;\nmodule.exports = {get n() { return ++n; }};',
    'b.js': `'use strict';\n`,
  });
});

describe('cycles', () => {
  holds('in which one has two names for the other', {
    'main.js': `console.log(require('./a').ask());`,
    'a.js': `const api = module.exports = {one: 1, ask: () => b.peek()};\nconst b = require('./b');`,
    'b.js': `const a = require('./a');\nconst same = require('./a');\nexports.peek = () => a.one + same.one;`,
  });

  holds('that a lazy `require` kept open', {
    'main.js': `console.log(require('./tree').grow().owner(), require('./leaf').name);`,
    'tree.js': `const Leaf = require('./leaf');\nmodule.exports = {kind: 'tree', grow: () => new Leaf()};`,
    'leaf.js': `module.exports = class Leaf {\n  owner() {\n    const {kind} = require('./tree');\n    return kind;\n  }\n};`,
  });

  holds(
    'that a lazy `require` must go on keeping open',
    {
      'main.js': `console.log(require('./base').child().kind());`,
      'base.js': `module.exports = class Base {\n  static child() { return new (require('./child'))(); }\n  kind() { return 1; }\n};`,
      'child.js': `const Base = require('./base');\nmodule.exports = class Child extends Base {};`,
    },
    {requiring: ['base.js']},
  );

  holds(
    'whose members use each other only later',
    {
      'main.js': `console.log(require('./even').test(4), require('./odd').test(4));`,
      'even.js': `const odd = require('./odd');\nexports.test = (n) => n === 0 || odd.test(n - 1);`,
      'odd.js': `const even = require('./even');\nexports.test = (n) => n !== 0 && even.test(n - 1);`,
    },
    {requiring: []},
  );

  holds(
    'in which one holds an object that is then replaced',
    {
      'main.js': `console.log(require('./a').ask());`,
      'a.js': `const b = require('./b');\nmodule.exports = {ask: () => b.peek()};`,
      'b.js': `const a = require('./a');\nexports.peek = () => typeof a.ask;`,
    },
    {kept: ['a.js', 'b.js']},
  );

  holds(
    'in which a class extends one that is loading',
    {
      'main.js': `console.log(new (require('./base').Child)().kind());`,
      'base.js': `class Base { kind() { return 'base'; } }\nmodule.exports = Base;\nBase.Child = require('./child');`,
      'child.js': `const Base = require('./base');\nmodule.exports = class extends Base {};`,
    },
    {kept: ['base.js', 'child.js']},
  );

  holds(
    'that is closed by a call while loading',
    {
      'main.js': `console.log(require('./a').total);`,
      'a.js': `exports.base = 1;\nconst b = require('./b');\nexports.total = b.add();`,
      'b.js': `exports.add = () => require('./a').base + 1;`,
    },
    {kept: ['a.js'], requiring: ['b.js']},
  );
});

describe('tests that reload modules', () => {
  const main = `require('child_process').execFileSync(process.execPath, ['test/' + 'a.test.js'], {stdio: 'inherit'});`;
  const clearAll = 'for (const key in require.cache) delete require.cache[key];';

  holds(
    'a module without state is converted, and the test keeps its name',
    {
      'main.js': main,
      'test/a.test.js': `delete require.cache[require.resolve('../lib/a')];\nconsole.log(require('../lib/a').twice(2));
        delete require.cache[require.resolve('../lib/a')];\nconsole.log(require('../lib/a').twice(3));`,
      'lib/a.js': 'const FACTOR = 2;\nexports.twice = (n) => n * FACTOR;',
    },
    {requiring: ['test/a.test.js']},
  );

  holds(
    'state, the environment and a patched built-in each need a new instance',
    {
      'main.js': main,
      'test/a.test.js': `const os = require('os');
        for (const n of [1, 2]) {
          ${clearAll}
          process.env.SAMPLE_N = n;
          os.hostname = () => n;
          console.log(require('../lib/count').next(), require('../lib/list').add(), require('../lib/env').n,
            require('../lib/host').get(), require('../lib/pure').one());
        }`,
      'lib/count.js': 'let n = 0;\nexports.next = () => ++n;',
      'lib/list.js': 'const list = [];\nexports.add = () => list.push(1);',
      'lib/env.js': 'exports.n = process.env.SAMPLE_N;',
      'lib/host.js': `const {hostname} = require('os');\nexports.get = () => hostname();`,
      'lib/pure.js': 'exports.one = () => 1;',
    },
    {kept: ['lib/count.js', 'lib/list.js', 'lib/env.js', 'lib/host.js'], requiring: ['test/a.test.js']},
  );

  const library = {
    'main.js': main,
    'test/a.test.js': `for (const n of [1, 2]) { ${clearAll} process.env.SAMPLE_N = n; console.log(require('../lib').n); }`,
    'lib/index.js': `module.exports = {...require('./env'), ...require('./other')};`,
    'lib/env.js': 'exports.n = process.env.SAMPLE_N;',
    'lib/other.js': `const env = require('./env');\nconst cache = new Map();\nexports.other = () => cache.get(env.n);`,
  };

  holds('only the files behind the members that the test uses stay', library, {
    kept: ['lib/index.js', 'lib/env.js'],
    requiring: ['test/a.test.js'],
  });

  holds(
    'and those whose loading shows',
    {...library, 'lib/other.js': `console.log('loaded');\nexports.other = 1;`},
    {kept: ['lib/index.js', 'lib/env.js', 'lib/other.js'], requiring: ['test/a.test.js']},
  );

  holds(
    'a hook that empties the cache for other tests',
    {
      'main.js': `require('child_process').execSync('node -r ./test/hooks.js test/a.test.js', {stdio: 'inherit'});`,
      'test/hooks.js': `globalThis.reset = () => { ${clearAll} };`,
      'test/a.test.js': `[1, 2].forEach(() => { reset(); console.log(require('../lib/count').next()); });`,
      'lib/count.js': 'let n = 0;\nexports.next = () => ++n;',
    },
    {kept: ['lib/count.js'], requiring: ['test/a.test.js', 'test/hooks.js']},
  );

  holds(
    'a module that is meant to fail as it loads',
    {
      'main.js': main,
      'test/a.test.js': `require('assert').throws(() => require('../lib/bad')); console.log('failed');`,
      'lib/bad.js': `function check() { throw new Error('no'); }\ncheck();`,
    },
    {requiring: ['test/a.test.js']},
  );

  holds(
    'an entry that the test puts into the cache',
    {
      'main.js': main,
      'test/a.test.js': `require.cache[require.resolve('../lib/db')] = {loaded: true, exports: {get: () => 2}};
        console.log(require('../lib/user').get());`,
      'lib/user.js': `const db = require('./db');\nexports.get = () => db.get();`,
      'lib/db.js': 'exports.get = () => 1;',
    },
    {kept: ['lib/db.js', 'lib/user.js'], requiring: ['test/a.test.js']},
  );
});

describe('files that stay CommonJS', () => {
  holds(
    'a module that is reloaded, and what lies between',
    {
      'main.js': `const first = require('./mid');
      for (const name of ['./mid', './leaf']) delete require.cache[require.resolve(name)];
      console.log(first === require('./mid'), require('./other'));`,
      'mid.js': `module.exports = require('./leaf');`,
      'leaf.js': 'module.exports = {};',
      'other.js': 'module.exports = 1;',
    },
    {kept: ['main.js', 'mid.js', 'leaf.js']},
  );

  holds(
    'a module that a helper reloads',
    {
      'main.js': `const fresh = require('./fresh'); console.log(fresh('./leaf') === fresh('./leaf'));`,
      'fresh.js': 'module.exports = (name) => { delete require.cache[require.resolve(name)]; return require(name); };',
      'leaf.js': 'module.exports = {};',
    },
    {kept: ['main.js', 'fresh.js', 'leaf.js']},
  );

  holds(
    'sloppy habits',
    {
      'main.js': `console.log(require('./a')(1), require('./b'), require('./c'), require('./d'), require('./e'), require('./fine')());`,
      'a.js': 'module.exports = function (a) { a = 2; return arguments[0]; };',
      'b.js': 'if (true) { function f() { return 1; } }\nmodule.exports = f();',
      'c.js': 'const o = Object.freeze({a: 1});\no.a = 2;\nmodule.exports = o.a;',
      'd.js': 'function root() { return this.Math.PI; }\nmodule.exports = root();',
      'e.js': 'var await = 1;\nmodule.exports = await;',
      'fine.js':
        'function P() { if (!(this instanceof P)) return new P(); this.a = arguments.length; }\nmodule.exports = () => P().a;',
    },
    {kept: ['a.js', 'b.js', 'c.js', 'd.js', 'e.js']},
  );

  holds(
    'a sloppy function that its caller gives no receiver',
    {
      'main.js': `const {mark} = require('./a'); console.log(mark(), require('./b')());`,
      'a.js': 'module.exports = {mark() { this.hit = 1; return hit; }};',
      'b.js': 'module.exports = function () { return this.Math.PI; };',
    },
    {kept: ['a.js', 'b.js']},
  );

  holds(
    'a UMD file, one that asks for its parent, and a late replacement',
    {
      'main.js': `console.log(require('./umd'), require('./child'), require('./late'));`,
      'umd.js': `(function (root) { if (typeof module === 'object') module.exports = 1; else root.x = 1; })(this);`,
      'child.js': `module.exports = module.parent === null ? 'alone' : typeof module.parent;`,
      'late.js': 'setTimeout(() => { module.exports = 1; });',
    },
    {kept: ['umd.js', 'child.js', 'late.js'], requiring: ['main.js']},
  );

  holds(
    'one that a computed `require` or a command names',
    {
      'main.js': `const name = 'old'; console.log(require(\`./parts/\${name}\`), String(require('child_process').execSync('node tools/job.js')));`,
      'parts/old.js': 'module.exports = 010;',
      'tools/job.js': 'x = 1; console.log(x, typeof require);',
    },
    {kept: ['parts/old.js', 'tools/job.js'], requiring: ['main.js']},
  );

  holds(
    'a folder that is listed',
    {
      'main.js': `for (const name of require('fs').readdirSync(__dirname + '/parts'))
      if (name.endsWith('.js')) console.log(require(require('path').join(__dirname, 'parts', name)));`,
      'parts/new.js': 'module.exports = 1;',
      'parts/old.js': 'module.exports = 010;',
    },
    {requiring: ['main.js']},
  );

  holds('a folder into which CommonJS is written', {
    'main.js': `console.log(require('./test/make'));`,
    'test/make.js': `const file = __dirname + '/made.js';\nrequire('fs').writeFileSync(file, 'module.exports = 1');\nmodule.exports = require(file);`,
  });

  holds(
    'one that does not parse, and a script without an extension',
    {
      'main.js': `try { require('./broken'); } catch (error) { console.log(error.name); }
      console.log(String(require('child_process').execFileSync(process.execPath, [__dirname + '/bin/run'])));`,
      'broken.js': `require('./a'; module.exports = (`,
      'bin/run': `#!/usr/bin/env node\nconsole.log(require('../a'), require.main === module);`,
      'a.js': 'module.exports = 1;',
    },
    {kept: ['broken.js'], requiring: ['main.js']},
  );
});

describe('the rest of CommonJS', () => {
  holds('a program that is started without its extension, or by its folder', {
    'main.js': `const {execFileSync} = require('child_process'); require('./tool');
      for (const name of ['tool', 'tool/index', 'tool/index.js']) console.log(String(execFileSync(process.execPath, [name])));`,
    'tool/index.js': `if (!module.parent) console.log('run'); else console.log('loaded');`,
  });

  holds('guards that return', {
    'main.js': `require('./a');\nif (process.argv.length > 9) {\n  console.log('no');\n  return;\n}\nconst text = \`a\nb\`;\nconsole.log(text);\nreturn;`,
    'a.js': `const ok = process.argv.length < 9\nif (!ok) return\nconsole.log(require('path').sep)`,
  });

  holds('a workspace whose members load each other by name', {
    'package.json': '{"name": "root", "private": true, "workspaces": ["packages/*"]}',
    'main.js': `console.log(require('./packages/a'), require('./example/use'));`,
    'packages/a/package.json': '{"name": "a", "main": "lib", "imports": {"#n": "./n.js"}}',
    'packages/a/lib/index.js': `module.exports = require('#n') + 1;`,
    'packages/a/n.js': 'module.exports = 1;',
    'example/package.json': '{}',
    'example/use.js': `module.exports = require('../packages/a') + 1;`,
  });
});
