import type {Place} from '@coppice/engine';
import type {EditorProject} from '@coppice/service/editor';
import {type CodeAction, CodeActionKind, type TextEdit} from 'vscode-languageserver';
import {diagnosticOf, type Finding} from './findings.ts';
import type {Source} from './source.ts';
import {suppressionOf} from './suppress.ts';

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.coppice`;

/** Each costs a few lints, and an editor asks whenever the cursor moves. */
const MOST_FINDINGS = 5;

export interface Subject {
  project: EditorProject;
  path: string;
  source: Source;
}

export type Action = Omit<CodeAction, 'edit'> & {edits: TextEdit[]};

const isSame = (a: Place, b: Place): boolean =>
  a.rule === b.rule &&
  a.message === b.message &&
  a.position.line === b.position.line &&
  a.position.column === b.position.column;

const isWanted = (kind: string, only: readonly string[] | undefined): boolean =>
  only?.some((each) => `${kind}.`.startsWith(`${each}.`)) ?? true;

async function singleFixes({project, path, source}: Subject, findings: readonly Finding[]): Promise<Action[]> {
  const lines = findings.map(({place}) => place.position.line);
  const withEdits =
    lines.length > 0 ? await project.editsIn(path, source.text, [Math.min(...lines), Math.max(...lines)]) : [];

  return findings.flatMap((finding) => {
    const {message, unsafe} = finding.place;
    const edit = withEdits.find((place) => isSame(place, finding.place))?.edit;

    if (!edit) return [];

    return {
      title: unsafe ? `Fix (unsafe): ${message}` : `Fix: ${message}`,
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnosticOf(finding)],
      isPreferred: !unsafe,
      edits: source.editsTo(source.text.slice(0, edit.start) + edit.text + source.text.slice(edit.end)),
    };
  });
}

async function ruleFix({project, path, source}: Subject, chosen: Finding, all: readonly Finding[]): Promise<Action[]> {
  const {rule} = chosen.place;

  // Whoever asks at a safe finding gets only safe fixes.
  const unsafe = Boolean(chosen.place.unsafe);
  const covered = all.filter(({place}) => place.rule === rule && (place.unsafe ? unsafe : place.fixable));

  if (covered.length < 2) return [];

  return [
    {
      title: `Fix all ${covered.length} of '${rule}' in this file${unsafe ? ' (unsafe)' : ''}`,
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnosticOf(chosen)],
      edits: source.editsTo(await project.fix(path, source.text, {rules: [rule], unsafe})),
    },
  ];
}

async function suppression({project, path, source}: Subject, finding: Finding): Promise<Action[]> {
  const edit = await suppressionOf(source, finding, (text) => project.lint(path, text));
  const title = `Suppress '${finding.place.rule}' here`;

  return edit
    ? [{title, kind: CodeActionKind.QuickFix, diagnostics: [diagnosticOf(finding)], edits: [source.toTextEdit(edit)]}]
    : [];
}

/** `here` are those of `all` at the cursor. `only` are the kinds that the editor wants. */
export async function actionsFor(
  subject: Subject,
  all: readonly Finding[],
  here: readonly Finding[],
  only: readonly string[] | undefined,
): Promise<Action[]> {
  const {project, path, source} = subject;

  // The innermost first: a finding may span a whole function.
  const chosen = isWanted(CodeActionKind.QuickFix, only)
    ? here
        .toSorted((a, b) => source.offsetOf(b.place.position) - source.offsetOf(a.place.position))
        .slice(0, MOST_FINDINGS)
    : [];
  const fixable = chosen.filter(({place, isOfProject}) => !isOfProject && (place.fixable || place.unsafe));
  const actions = await singleFixes(subject, fixable);

  for (const finding of new Map(fixable.toReversed().map((each) => [each.place.rule, each])).values())
    actions.push(...(await ruleFix(subject, finding, all)));

  for (const finding of new Map(
    chosen.map((each) => [`${each.place.rule} ${each.place.position.line}`, each]),
  ).values())
    actions.push(...(await suppression(subject, finding)));

  if (only ? isWanted(FIX_ALL, only) : fixable.length > 0)
    actions.push({
      // The settings or --unsafe may have asked for them.
      title: all.some(({place, isOfProject}) => !isOfProject && place.fixable && place.unsafe)
        ? 'Fix all that Coppice can fix, with the unsafe fixes that are turned on'
        : 'Fix all that Coppice can fix safely',
      kind: FIX_ALL,
      edits: source.editsTo(await project.fix(path, source.text)),
    });

  return actions.filter(({edits}) => edits.length > 0);
}
