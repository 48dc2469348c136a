// A TypeScript application of any size, with a known amount of dead code.
import {writeFiles} from '../workspace.js';

const FOLDER_SIZE = 50;
const DEAD_FILE_EVERY = 100;
const DEAD_EXPORT_EVERY = 20;

const folderOf = (index) => `feature${Math.floor(index / FOLDER_SIZE)}`;
const isDead = (index) => index % DEAD_FILE_EVERY === 7;
const hasDeadExport = (index) => index % DEAD_EXPORT_EVERY === 3;

/** Up to two modules of its own folder by their paths, and one of an earlier folder through that folder's index. */
function importsOf(index) {
  const first = index - (index % FOLDER_SIZE);
  const near = [index - 1, index - 5].filter((other) => other >= first && !isDead(other));
  const far = first > 0 ? [(index * 7919) % first].filter((other) => !isDead(other)) : [];

  return [...near.map((other) => [other, `./module${other}`]), ...far.map((other) => [other, `@/${folderOf(other)}`])];
}

function moduleText(index) {
  const imports = importsOf(index);

  return `${imports.map(([other, from]) => `import {total${other}} from '${from}';\n`).join('')}import {round} from 'rounding';

interface Line {
  name: string;
  price: number;
  count?: number;
}

const LIMITS = {least: 1, most: ${index + 10}};

/** Refuses what the shop cannot deliver. */
function check({name, count = 1}: Line): void {
  if (count < LIMITS.least || count > LIMITS.most) throw new RangeError(\`Cannot order \${count} of \${name}\`);
}

class Basket {
  readonly #lines = new Map<string, Line>();

  add(line: Line): this {
    check(line);
    this.#lines.set(line.name, line);

    return this;
  }

  get sum(): number {
    let sum = 0;

    for (const {price, count} of this.#lines.values()) sum += price * (count ?? 1);

    return round(sum);
  }
}

export function total${index}(prices: readonly number[]): number {
  const basket = prices.reduce((all, price, at) => all.add({name: \`item \${at}\`, price}), new Basket());

  return [basket.sum${imports.map(([other]) => `, total${other}([])`).join('')}].reduce((a, b) => a + b);
}
${hasDeadExport(index) ? `\nexport const spare${index} = (price: number): number => price / 2;\n` : ''}`;
}

/** Gives the numbers of dead files, exports and dependencies. */
export function writeApplication(folder, size) {
  const all = Array.from({length: size}, (_, index) => index);
  const folders = [
    ...Map.groupBy(
      all.filter((index) => !isDead(index)),
      folderOf,
    ),
  ];
  const installed = (name) => ({
    [`node_modules/${name}/package.json`]: {name, version: '1.0.0'},
    [`node_modules/${name}/index.js`]: '',
  });

  writeFiles(folder, {
    '.gitignore': 'node_modules\n',
    'package.json': {
      name: 'shop',
      private: true,
      type: 'module',
      main: 'src/main.ts',
      dependencies: {rounding: '1.0.0', padding: '1.0.0'},
    },
    'tsconfig.json': {compilerOptions: {module: 'esnext', moduleResolution: 'bundler', paths: {'@/*': ['./src/*']}}},
    ...installed('rounding'),
    ...installed('padding'),
    'src/main.ts': folders.map(([name]) => `import './${name}/page';\n`).join(''),
  });

  for (const index of all) writeFiles(folder, {[`src/${folderOf(index)}/module${index}.ts`]: moduleText(index)});

  for (const [name, members] of folders) {
    const names = members.map((index) => `total${index}`).join(', ');

    writeFiles(folder, {
      [`src/${name}/index.ts`]: members.map((index) => `export * from './module${index}';\n`).join(''),
      [`src/${name}/page.ts`]: `import {${names}} from './index';\n\nconsole.log(${names});\n`,
    });
  }

  return {files: all.filter(isDead).length, exports: all.filter(hasDeadExport).length, dependencies: 1};
}
