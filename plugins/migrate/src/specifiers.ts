// Rules that give a relative specifier another spelling.
import {defineScanner, type Rule} from '@coppice/engine';
import {
  collectReferences,
  modeOf,
  setSpecifier,
  type Mode,
  type Reference,
  type Resolver,
  keysFor,
} from '@coppice/project';
import {folderOf, isRelative, pathFrom, relativeSpecifier} from '@coppice/paths';
import {createContentRule} from './content-rule.ts';

type Respell = (reference: Reference, from: string, resolver: Resolver) => string | undefined;

function respellRule(respell: Respell): ReturnType<typeof createContentRule> {
  return createContentRule(
    '*',
    ({resolver}) =>
      ({path, text}) =>
        collectReferences(text, path).flatMap((reference) => {
          const {kind, specifier} = reference;
          const better = kind !== 'url' && isRelative(specifier) ? respell(reference, path, resolver) : undefined;

          return better === undefined || better === specifier
            ? []
            : {...setSpecifier(text, reference, better), message: `Use '${better}' in place of '${specifier}'`};
        }),
  );
}

const findsTheSame = (specifier: string, reference: Reference, from: string, resolver: Resolver): boolean => {
  const {path} = resolver.resolveReference(reference, from);

  return path !== undefined && resolver.resolveReference({...reference, specifier}, from).path === path;
};

export const shortenImportedFile = defineScanner({
  ...respellRule((reference, from, resolver) => {
    const {specifier} = reference;
    const shortest =
      relativeSpecifier(folderOf(from), pathFrom(folderOf(from), specifier)) + (specifier.endsWith('/') ? '/' : '');

    return shortest.length < specifier.length && findsTheSame(shortest, reference, from, resolver)
      ? shortest
      : undefined;
  }),
  meta: {
    description: 'Shorten a relative import that leaves its folder and comes back',
    why: 'Such a path breaks when the folder is renamed.',
    fix: {safety: 'taste', reason: 'It resolves to the same file.'},
    examples: [
      {
        before: {'lib/b.js': `import '../lib/a.js';\n`, 'lib/a.js': ''},
        after: {'lib/b.js': `import './a.js';\n`, 'lib/a.js': ''},
      },
      {valid: {'lib/b.js': `import '../a.js';\n`, 'a.js': ''}},
    ],
  },
});

export const applyJsToImportedFile = defineScanner({
  ...respellRule(({kind, specifier}, from, resolver) => {
    const plain = specifier.replace(/\.(?:[cm]js|tsx?)$/, '.js');

    return modeOf({kind}) === 'import' && resolver.resolve(plain, from, 'loose').path ? plain : undefined;
  }),
  meta: {
    description: "Change an import's extension to `.js`, where that resolves to a file",
    why: 'TypeScript expects the extension of the output, and a `.js` file of the same name usually replaces an `.mjs` or `.cjs` file.',
    fix: {
      safety: 'unsafe',
      reason: 'It may resolve to a different file, and Node itself does not resolve `a.js` to `a.ts`.',
    },
    optIn: true,
    examples: [
      {before: {'b.ts': `import './a.ts';\n`, 'a.ts': ''}, after: {'b.ts': `import './a.js';\n`, 'a.ts': ''}},
      {valid: {'b.js': `import './a.mjs';\n`, 'a.mjs': ''}},
    ],
  },
});

function privateRule(mode: Mode, write: (specifier: string) => string): Rule {
  const project = (specifier: string): Record<string, string> => ({
    'package.json': '{"imports": {"#lib/*": "./lib/*.js"}}',
    'lib/a.js': '',
    'test/a.js': `${write(specifier)};\n`,
  });

  return defineScanner({
    ...respellRule((reference, from, resolver) => {
      const scope = resolver.packages.scopeOf(from);
      const {path} =
        modeOf(reference) === mode && reference.specifier.startsWith('..')
          ? resolver.resolveReference(reference, from)
          : {path: undefined};

      return (
        scope &&
        path &&
        keysFor(scope.manifest.imports, relativeSpecifier(scope.folder, path)).find((name) =>
          findsTheSame(name, reference, from, resolver),
        )
      );
    }),
    meta: {
      description: `${mode === 'import' ? 'Import' : 'Require'} a file in another folder by its \`#name\` from \`imports\` in package.json`,
      why: 'A `#name` import stays the same when either file moves.',
      fix: {
        safety: 'taste',
        reason: 'It resolves to the same file. A `#name` that depends on a condition is not used.',
      },
      examples: [{before: project('../lib/a.js'), after: project('#lib/a')}, {valid: project('#lib/a')}],
    },
  });
}

export const applyPrivatelyImportedFile = privateRule('import', (specifier) => `import '${specifier}'`);
export const applyPrivatelyRequiredFile = privateRule('require', (specifier) => `require('${specifier}')`);
