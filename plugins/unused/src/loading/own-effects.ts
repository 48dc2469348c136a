// What a file of the project does itself while it loads.
import {extensionOf} from '@coppice/paths';
import {hasParts, partsOf} from '@coppice/processors/parts';
import type {Project} from '@coppice/project';
import {
  bindingsOf,
  isParseError,
  isSourceFile,
  isUnknown,
  parseSource,
  programPathOf,
  type File,
  type SourceOptions,
} from '@coppice/syntax';
import {Effects} from '../removal/effects.ts';
import {itemsOf} from '../removal/items.ts';
import {optionsOfScript, scriptsOf} from '../removal/scripts.ts';

const DATA = /^\.(?:json5?|ya?ml|txt|svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|mp[34]|webm|wav)$/i;
const CSS_MODULE = /\.module\.\w+$/;
const GLOBAL_RULE = /:global|:root|@(?:import|font-face)|^[a-z*][^\n;]*[{,]/m;

/** Vue's and Astro's styles may apply to the whole page. Svelte's do only through `:global`. */
function hasGlobalStyle(text: string, path: string): boolean {
  const tags = text.match(/<style\b[^>]*>/gi) ?? [];
  const isGlobal = (tag: string): boolean =>
    /global/.test(tag) || (path.endsWith('.vue') && !/\s(?:scoped|module)\b/.test(tag));

  return tags.some(isGlobal) || (tags.length > 0 && text.includes(':global')) || text.includes('customElement');
}

/** Undefined if it is no script, or does not parse. */
function parseOnLoad(project: Project, path: string): File[] | undefined {
  const text = project.host.readText(path);
  const facts: SourceOptions = {...project.factsOf(path), filename: path};

  if (text === undefined) return undefined;

  try {
    if (isSourceFile(path)) return [parseSource(text, facts)];

    if (!/\.(?:vue|svelte|astro)$/i.test(path) || hasGlobalStyle(text, path)) return undefined;

    if (partsOf(text, path).some((part) => part.kind === 'url' && part.role === 'block')) return undefined;

    return scriptsOf(text, path)
      .filter(({runsOnLoad, role}) => runsOnLoad && role === 'component')
      .map((script) => parseSource(text.slice(script.start, script.end), optionsOfScript(text, script, facts)));
  } catch (error) {
    if (isParseError(error)) return undefined;

    throw error;
  }
}

function isInert(file: File): boolean {
  // The modules that it requires are judged by themselves.
  const effects = new Effects(programPathOf(file), () => false);

  return file.program.body.every(
    (statement) =>
      (statement.type === 'ExpressionStatement' && effects.isInert(statement.expression)) ||
      itemsOf(statement, bindingsOf(file), effects).every((item) => item.isInert()),
  );
}

/** May it do more than load its imports and define its names? */
export function hasOwnEffect(project: Project, path: string): boolean {
  if (DATA.test(extensionOf(path))) return false;

  if (CSS_MODULE.test(path) && hasParts(path)) return GLOBAL_RULE.test(project.host.readText(path) ?? ':global');

  const names = project.files.namesOf(path);

  return isUnknown(names) || (names.hasEffect && !parseOnLoad(project, path)?.every(isInert));
}

/** Does its top level read an import? In a cycle, that works only if the files load in the right order. */
export function readsImportsOnLoad(project: Project, path: string): boolean {
  const reads = (file: File): boolean => {
    const {root, references, format} = bindingsOf(file);

    return (
      format === 'commonjs' ||
      references.some(
        ({binding, scope, use, parent}) =>
          binding?.kind === 'import' &&
          use !== 'type' &&
          parent.type !== 'ExportSpecifier' &&
          (scope.owner === root || scope.owner.kind === 'static'),
      )
    );
  };

  return parseOnLoad(project, path)?.some(reads) ?? true;
}
