// Removes exports from a file of any type, and checks that it then exports just the others.
import {hasParts} from '@coppice/processors/parts';
import {readNames, type FileNames} from '@coppice/project';
import {isParseError, isStackOverflow, isUnknown, type Answer} from '@coppice/syntax';
import {editScript, type Edited, type Removal, type Surroundings} from './edit-script.ts';
import {optionsOfScript, replaceScript, scriptsOf} from './scripts.ts';

function editComponent(text: string, path: string, removal: Removal, around: Surroundings): Answer<Edited> {
  const scripts = scriptsOf(text, path);
  const edited: Edited = {text, leftovers: []};

  // From the last, so that the offsets of the others hold.
  for (const script of scripts.filter(({runsOnLoad}) => runsOnLoad).toReversed()) {
    const code = text.slice(script.start, script.end);
    const result = editScript(code, removal, {...around, source: optionsOfScript(text, script, around.source)});

    if (isUnknown(result)) return result;

    if (result.text !== code) edited.text = replaceScript(edited.text, script, result.text, scripts.length > 1);

    edited.leftovers.push(...result.leftovers);
  }

  return edited;
}

function faultOf(before: FileNames, after: Answer<FileNames>, {names}: Removal): string | undefined {
  if (isUnknown(after)) return 'the result would not parse';

  const left = new Set(after.exports.map(({name}) => name));

  if ([...names].some((name) => left.has(name))) return 'its value may have an effect, or its form is not known';

  const isSame = before.exports.filter(({name}) => left.has(name)).length === left.size;

  return isSame && left.size + names.size === before.exports.length ? undefined : 'other exports would change';
}

/** Unknown, with the reason, if the result would not be sound. */
export function editFile(
  text: string,
  path: string,
  before: FileNames,
  removal: Removal,
  around: Surroundings,
): Answer<Edited> {
  try {
    const edited = hasParts(path) ? editComponent(text, path, removal, around) : editScript(text, removal, around);
    const fault = isUnknown(edited) ? undefined : faultOf(before, readNames(edited.text, path), removal);

    return fault === undefined ? edited : {unknown: fault};
  } catch (error) {
    if (isParseError(error)) return {unknown: 'the file does not parse'};

    if (isStackOverflow(error)) return {unknown: 'the file is nested too deeply'};

    throw error;
  }
}
