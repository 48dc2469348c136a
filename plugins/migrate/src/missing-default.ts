// A default import of a module that has no default export.
import {defineScanner} from '@coppice/engine';
import {collectReferences} from '@coppice/project';
import {isDependency} from '@coppice/paths';
import {Modules, Surfaces} from '@coppice/modules';
import {createContentRule} from './content-rule.ts';

/** `rewrite` gives the new import clause, if the rule applies. */
function missingDefaultRule(
  rewrite: (local: string, isExported: boolean) => string | undefined,
): ReturnType<typeof createContentRule> {
  return createContentRule('*', ({resolver}, root) => {
    const surfaces = new Surfaces(new Modules(resolver, root));

    return ({path, text}) =>
      collectReferences(text, path).flatMap((reference) => {
        const before = text.slice(Math.max(0, reference.start - 200), reference.start - 1);
        const [, local, rest] = (reference.kind === 'import' && /\bimport\s+([\w$]+)(\s+from\s*)$/.exec(before)) || [];
        const target = local && resolver.resolveReference(reference, path).path;

        if (!target || isDependency(target, root) || !surfaces.isEsModule(target)) return [];

        const names = surfaces.exportedNames(target);
        const clause = names.size > 0 && !names.has('default') && rewrite(local, names.has(local));
        const end = reference.start - 1 - rest!.length;

        return clause
          ? {
              start: end - local.length,
              end,
              text: clause,
              message: `'${reference.specifier}' has no default export: import ${clause}`,
            }
          : [];
      });
  });
}

const importing = (clause: string): Record<string, string> => ({
  'main.mjs': `import ${clause} from './text.mjs';\n`,
  'text.mjs': 'export const trim = 1;\n',
});

const WHY = 'The import fails, most likely since the module had a default export before it was converted.';

export const applyNameToImportedFile = defineScanner({
  ...missingDefaultRule((local, isExported) => (isExported ? `{${local}}` : undefined)),
  meta: {
    description: 'Replace a default import with a named one, if the module has no default export',
    why: WHY,
    fix: {safety: 'unsafe', reason: 'It guesses that the export of the same name was meant.'},
    examples: [{before: importing('trim'), after: importing('{trim}')}, {valid: importing('text')}],
  },
});

export const applyNamespaceToImportedFile = defineScanner({
  ...missingDefaultRule((local, isExported) => (isExported ? undefined : `* as ${local}`)),
  meta: {
    description: 'Replace a default import with a namespace import, if the module has no default export',
    why: WHY,
    fix: {safety: 'unsafe', reason: 'It guesses that all the exports together were meant.'},
    examples: [{before: importing('text'), after: importing('* as text')}, {valid: importing('trim')}],
  },
});
