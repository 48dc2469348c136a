// The few changes that the bundle makes to its libraries. The build fails when an upgrade takes away the place of one.
import {readFileSync} from 'node:fs';

const EDITS = [
  {
    // The bundled copy of oxc's loader must look for the binary beside the installed package.
    file: /oxc-parser[\\/]src-js[\\/]bindings\.js$/,
    from: 'createRequire(import.meta.url)',
    to: (own) => `createRequire(${own}.resolve('oxc-parser'))`,
  },
  {
    // V8 copies a prototype's list of methods for each one that is added, and Babel adds 700: 15 ms of every run. After
    // a deletion it keeps them in a table instead, until the prototype is first used.
    file: /@babel[\\/]traverse[\\/]lib[\\/]index\.js$/,
    from: 'Object.assign(NodePath_Final.prototype, methods);',
    to: (statement) => `Object.assign(NodePath_Final.prototype, {first: 0, second: 0});
      delete NodePath_Final.prototype.first;
      delete NodePath_Final.prototype.second;
      ${statement}`,
  },
];

export const libraryEdits = {
  name: 'library-edits',
  setup({onLoad}) {
    for (const {file, from, to} of EDITS) {
      onLoad({filter: file}, ({path}) => {
        const text = readFileSync(path, 'utf8');

        return text.includes(from)
          ? {contents: text.replace(from, to)}
          : {errors: [{text: `${path} no longer has '${from}'. Update scripts/build/library-edits.js.`}]};
      });
    }
  },
};
