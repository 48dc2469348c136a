// The commands in the scripts of a folder's packages, and in its CI workflows.
import {isJsonObject, setValue} from '@coppice/json';
import {pathFrom} from '@coppice/paths';
import {readScript, spell, splitAtEquals, stepsOfWorkflow, type Word, workflowsAt} from '@coppice/project';
import {applyEdits, type Edit, isUnknown} from '@coppice/syntax/text';
import type {RecipeCommand, RecipeProject} from '../define.ts';
import {RecipeError} from './errors.ts';
import type {Folder} from './folder.ts';
import {packagesIn} from './packages.ts';

type Change = Parameters<RecipeProject['editCommands']>[0];

interface Script extends Pick<RecipeCommand, 'file' | 'script' | 'folder'> {
  /** What the shell reads. */
  text: string;
  /** The same as it is written, which in a workflow may hold `${{ … }}`. */
  source: string;
  scriptNames: ReadonlySet<string>;
}

function scriptsOf(manifest: Readonly<Record<string, unknown>> | undefined): [string, string][] {
  const entries = Object.entries(isJsonObject(manifest?.scripts) ? manifest.scripts : {});

  return entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string');
}

/** A value with a variable in it, as in `--shard=$N`, keeps its spelling under another flag. */
function spellNew({source}: Script, old: readonly Word[], text: string): string {
  const value = old
    .flatMap((word) => (word.isLiteral ? [] : (splitAtEquals(word)?.value ?? word)))
    .find((each) => text === each.text || text.endsWith(`=${each.text}`));

  if (value) return text.slice(0, -value.text.length) + source.slice(value.start, value.end);

  return spell({...old[0]!, quote: /[*?[{!]/.test(text) ? '"' : ''}, text);
}

/** Words that stay keep their spelling, and the space or the line break before them. */
function editOf(script: Script, old: readonly Word[], words: readonly string[]): Edit {
  const {source} = script;
  const unused = [...old];

  const parts = words.map((text, index) => {
    const at = unused.findIndex((word) => word.text === text);
    const [kept] = at === -1 ? [] : unused.splice(at, 1);
    const previous = kept && old[old.indexOf(kept) - 1];
    const gap = index === 0 ? '' : previous ? source.slice(previous.end, kept.start) : ' ';

    return gap + (kept ? source.slice(kept.start, kept.end) : spellNew(script, old, text));
  });

  return {start: old[0]!.start, end: old.at(-1)!.end, text: parts.join('')};
}

function editsIn(files: Folder, script: Script, change: Change): Edit[] {
  return readScript(script.text, script.scriptNames).commands.flatMap(({name, program, args, folder, scripts}) => {
    if (!program) return [];

    const old = [program, ...args];
    const base = script.folder;

    const words = change({
      file: script.file,
      script: script.script,
      folder: base === undefined || isUnknown(folder) ? undefined : files.nameOf(pathFrom(files.pathOf(base), folder)),
      name,
      words: old.map(({text}) => text),
      scripts: scripts.map(({text}) => text),
    });

    if (words?.length === 0) throw new RecipeError(`'editCommands' got no words for '${name}' in '${script.file}'`);

    return words && words.join('\0') !== old.map(({text}) => text).join('\0') ? editOf(script, old, words) : [];
  });
}

export function editCommands(files: Folder, change: Change): void {
  const packages = packagesIn(files);
  const namesIn = (folder: string | undefined): Set<string> =>
    new Set(scriptsOf(packages.find((each) => each.folder === folder)?.manifest).map(([name]) => name));

  for (const {file, folder, manifest} of packages) {
    const scriptNames = namesIn(folder);

    for (const [script, text] of scriptsOf(manifest)) {
      const edits = editsIn(files, {file, script, folder, text, source: text, scriptNames}, change);

      if (edits.length > 0)
        files.write(file, setValue(files.read(file)!, ['scripts', script], applyEdits(text, edits)));
    }
  }

  for (const file of workflowsAt(files.model.host, files.path).map(files.nameOf)) {
    const whole = files.read(file) ?? '';
    const steps = stepsOfWorkflow(whole);

    const edits = (isUnknown(steps) ? [] : steps).flatMap(({script: text, folder: where, start}) => {
      // A string with escapes has no offsets to edit at.
      if (start === undefined) return [];

      const folder = isUnknown(where) ? undefined : files.nameOf(files.pathOf(where));
      const script = {file, script: undefined, folder, text, source: whole.slice(start), scriptNames: namesIn(folder)};

      return editsIn(files, script, change).map((edit) => ({
        ...edit,
        start: edit.start + start,
        end: edit.end + start,
      }));
    });

    if (edits.length > 0) files.write(file, applyEdits(whole, edits));
  }
}

export function commandsIn(files: Folder): RecipeCommand[] {
  const commands: RecipeCommand[] = [];

  editCommands(files, (command) => void commands.push(command));

  return commands;
}
