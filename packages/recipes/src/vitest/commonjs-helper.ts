/** The text of the file that CommonJS tests mock modules with. `roots` is the code of a list of folders. */
export const helperText = (
  roots: string,
): string => `// Module mocks for CommonJS tests, since vi.mock() does not reach require().
// Call mock() before the require() that it is meant for.
const fs = require('node:fs');
const Module = require('node:module');
const path = require('node:path');

// The folders whose __mocks__ hold the mocks of packages.
const roots = ${roots};

const load = Module._load;
const factories = new Map();
const instances = new Map();
const loadedBefore = new Set(Object.keys(require.cache));

function keyOf(id, from) {
  if (Module.isBuiltin(id)) return id.replace(/^node:/, '');

  try {
    return Module.createRequire(from).resolve(id);
  } catch {
    // A mock may stand for a file that does not exist.
    return id.startsWith('.') ? path.resolve(path.dirname(from), id) : id;
  }
}

function mockOf(key) {
  if (!instances.has(key)) instances.set(key, factories.get(key)());

  return instances.get(key);
}

Module._load = function (id, parent, ...rest) {
  const key = factories.size > 0 && parent?.filename && keyOf(id, parent.filename);

  return factories.has(key) ? mockOf(key) : load.call(this, id, parent, ...rest);
};

function resetModules() {
  instances.clear();

  for (const file of Object.keys(require.cache)) {
    if (!loadedBefore.has(file) && !file.endsWith('.node')) delete require.cache[file];
  }
}

function isolateModules(run) {
  const cache = { ...require.cache };
  const mocks = [...instances];

  resetModules();

  try {
    run();
  } finally {
    resetModules();
    Object.assign(require.cache, cache);
    for (const [key, mock] of mocks) instances.set(key, mock);
  }
}

module.exports = (from) => {
  const requireActual = (id) => load(Module.isBuiltin(id) ? id : keyOf(id, from), module);
  const createMockFromModule = (id) => globalThis.vi.mockObject({ exports: requireActual(id) }).exports;

  function defaultMock(id) {
    const key = keyOf(id, from);
    const name = id.startsWith('.') ? key : id.replace(/^node:/, '');
    const files = path.isAbsolute(name)
      ? [path.join(path.dirname(name), '__mocks__', path.basename(name))]
      : roots.map((root) => path.join(__dirname, root, '__mocks__', name + '.js'));
    const file = files.find((each) => fs.existsSync(each));

    return file ? require(file) : createMockFromModule(id);
  }

  // As in Jest, a mock that was loaded already stays until resetModules().
  function mock(id, factory = () => defaultMock(id)) {
    factories.set(keyOf(id, from), factory);
  }

  function requireMock(id) {
    return factories.has(keyOf(id, from)) ? mockOf(keyOf(id, from)) : defaultMock(id);
  }

  return {
    mock,
    setMock: (id, exports) => mock(id, () => exports),
    unmock: (id) => factories.delete(keyOf(id, from)),
    requireActual,
    requireMock,
    createMockFromModule,
    resetModules,
    isolateModules,
  };
};
`;
