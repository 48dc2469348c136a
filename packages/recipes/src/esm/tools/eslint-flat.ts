// ESLint's flat settings. They take `.js` for a module unless they say otherwise.
import {keyOf, stringOf} from '@coppice/analysis';
import {folderOf, relativePath} from '@coppice/paths';
import {collectReferences, type Package} from '@coppice/project';
import {walk, type Node, type types} from '@coppice/syntax';
import {applyEdits, isTypeScriptFile, type Edit} from '@coppice/syntax/text';
import picomatch from 'picomatch';
import type {SettingsFile} from '../../settings/file.ts';
import {parseUnit} from '../../settings/tree.ts';
import type {Draft} from '../draft.ts';
import {ATTRIBUTES, editionNeeded, yearOf} from './eslint-syntax.ts';

/** These leave `ecmaVersion` as it is. */
const PLAIN_PACKAGE =
  /^(?:node:|eslint(?:\/|$)|@eslint\/js$|globals$|@?typescript-eslint|eslint-(?:config|plugin)-(?:prettier|jest)\b)/;

/** The `files` of the entry that a setting stands in. Empty if it is for all files, or if code computes them. */
function globsAround(ancestors: readonly Node[]): string[] {
  const files = ancestors
    .flatMap((node) => (node.type === 'ObjectExpression' ? node.properties : []))
    .find(
      (property): property is types.ObjectProperty => property.type === 'ObjectProperty' && keyOf(property) === 'files',
    );

  return files?.value.type === 'ArrayExpression' ? files.value.elements.flatMap((item) => stringOf(item) || []) : [];
}

function addEntry(settings: SettingsFile, entry: object): boolean {
  const root = settings.at([]);

  if (!root || root.kind === 'list') return settings.append([], entry);

  const source = settings.text.slice(root.start, root.end);
  const text =
    root.kind === 'object' ? `[${source}, ${settings.print(entry)}]` : `[${source}, ${settings.print(entry)}].flat()`;

  return settings.replaceText(applyEdits(settings.text, [{...root, text}]));
}

/** False if the file could not be edited. */
export function migrateFlatConfig(
  draft: Draft,
  owner: Package,
  settings: SettingsFile,
  scripts: readonly string[],
): boolean {
  const modules = draft.modulesOf(owner).filter((path) => !isTypeScriptFile(path) && draft.texts.has(path));
  const names = modules.map((path) => relativePath(folderOf(settings.path), path));
  const edition = editionNeeded(draft, modules);
  const unit = parseUnit(settings.text, settings.path);
  const edits: Edit[] = [];
  let wasScript = false;

  if (!unit || modules.length === 0) return unit !== undefined;

  const setString = ({start, end}: Node, text: string): void =>
    void edits.push({start: start! + 1, end: end! - 1, text});

  walk(unit.file.program, (node) => {
    if (stringOf(node) === 'flat/recommended-script') setString(node, 'flat/recommended');

    if (node.type !== 'ObjectProperty' || !/^(?:sourceType|ecmaVersion)$/.test(keyOf(node) ?? '')) return;

    const {value} = node;
    const globs = globsAround(unit.ancestorsOf(node));

    if (globs.length > 0 && !names.some((name) => picomatch.isMatch(name, globs, {dot: true}))) return;

    if (/^(?:commonjs|script)$/.test(stringOf(value) ?? '')) {
      setString(value, 'module');
      wasScript = true;
    } else if (value.type === 'NumericLiteral' && yearOf(value.value) < edition) {
      edits.push({start: value.start!, end: value.end!, text: String(edition)});
    }
  });

  const hasPresets = collectReferences(settings.text, settings.path).some(
    ({specifier}) => !PLAIN_PACKAGE.test(specifier),
  );
  const setsEdition = /\becmaVersion\b/.test(settings.text);

  return [
    settings.replaceText(applyEdits(settings.text, edits)),
    edition < ATTRIBUTES ||
      !hasPresets ||
      setsEdition ||
      addEntry(settings, {languageOptions: {ecmaVersion: 'latest'}}),
    !wasScript ||
      scripts.length === 0 ||
      addEntry(settings, {files: scripts, languageOptions: {sourceType: 'commonjs'}}),
  ].every(Boolean);
}
