// Generated files and projects of any size.

export const range = (length) => Array.from({length}, (_, index) => index);

export const lines = (length, line) => `${range(length).map(line).join('\n')}\n`;

export const filesOf = (length, entry) => Object.fromEntries(range(length).map(entry));

export const manifest = (fields) => `${JSON.stringify({name: 'sample', type: 'module', ...fields}, null, 2)}\n`;

/** Each module imports the helper in `lib`, and has one export that main.js uses and one that nothing uses. */
export const modules = (length) => ({
  'package.json': manifest({private: true, main: 'main.js'}),
  'lib/helper.js': 'export const helper = (value) => value + 1;\n\nexport const other = 2;\n',
  'main.js': lines(length, (i) => `import {used${i}} from './src/part${i}.js';`) + lines(length, (i) => `used${i}();`),
  ...filesOf(length, (i) => [
    `src/part${i}.js`,
    `import {helper} from '../lib/helper.js';\n\nexport const used${i} = () => helper(${i});\n\nexport const spare${i} = ${i};\n`,
  ]),
});

export const functions = (length, body = '') =>
  lines(
    length,
    (i) => `export function total${i}(order) {\n${body}  return order.price * order.quantity + order.shipping;\n}\n`,
  );
