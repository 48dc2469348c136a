// Paths in settings that start with an alias, as in components.json. They follow once the alias itself has.
import {extensionOf, nameOf, pathWithin, withExtension} from '@coppice/paths';
import type {Edit} from '@coppice/syntax/text';
import type {Places} from '../../audit/places.ts';
import type {Renames} from '../renames.ts';
import {replaceEach, type SettingsFile} from './lists.ts';

const ALIASED = /^(@{1,2}|~{1,2}|[$#]\w+|@[\w-]+\/[\w-]+(?=\/))\/(?=[^*$]+$)/;

export const aliasedStringsOf = ({strings}: SettingsFile): SettingsFile['strings'] =>
  strings.filter(
    ({text, role, keys}) =>
      (role === 'value' || role === 'item') && ALIASED.test(text) && !/dependencies$/i.test(keys[0] ?? ''),
  );

export function followAliased(file: SettingsFile, before: Places, after: Places, renames: Renames): Edit[] {
  return replaceEach(file, aliasedStringsOf(file), (text) => {
    const [prefix] = ALIASED.exec(text)!;
    const spelled = before.spelled(text, file.path, 'alias');
    const old = spelled && (before.find(spelled) ?? spelled);
    const folder = after.spelled(`${prefix}.`, renames.after(file.path), 'alias');
    const name = old && folder && renames.after(old) !== old ? pathWithin(folder, renames.after(old)) : undefined;

    if (name === undefined) return text;

    return prefix + (nameOf(old!) === nameOf(text) ? name : withExtension(name, extensionOf(text)));
  });
}
