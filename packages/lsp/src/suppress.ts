import type {Place} from '@coppice/engine';
import {applyEdits, type Edit, lineEndOf} from '@coppice/syntax/text';
import type {Finding} from './findings.ts';
import type {Source} from './source.ts';

/** The ways to write the comment. Which one is a comment at that place, only the parser knows. */
function candidatesFor(source: Source, {rule, position: {line}}: Place): Edit[] {
  const {text, lines} = source;
  const start = lines.starts[line - 1] ?? 0;
  const [indent] = /^[ \t]*/.exec(text.slice(start))!;
  const words = `putout-disable-next-line ${rule}`;
  const aboveStart = lines.starts[line - 2] ?? start;
  const earlier = /putout-disable-next-line\s+[^\s,*]+(?:\s*,\s*[^\s,*]+)*/.exec(text.slice(aboveStart, start));
  const listEnd = aboveStart + (earlier ? earlier.index + earlier[0].length : 0);

  return [
    ...(earlier ? [{start: listEnd, end: listEnd, text: `, ${rule}`}] : []),
    ...[`// ${words}`, `{/* ${words} */}`].map((comment) => ({
      start,
      end: start,
      text: indent + comment + lineEndOf(text),
    })),
  ];
}

/** The edit that suppresses a finding and changes no other. Undefined where no comment can stand, as in JSON or a template literal. */
export async function suppressionOf(
  source: Source,
  {place, isOfProject}: Finding,
  lint: (text: string) => Promise<Place[]>,
): Promise<Edit | undefined> {
  const {rule, position, failure} = place;

  if (failure || rule === 'unused-suppression' || /\.json$/i.test(source.uri)) return undefined;

  if (isOfProject) {
    const top = source.text.startsWith('#!') ? (source.lines.starts[1] ?? source.text.length) : 0;

    if (!/\.[cm]?[jt]sx?$/i.test(source.uri)) return undefined;

    return rule === 'unused/files'
      ? {start: top, end: top, text: `// putout-disable-file ${rule}${lineEndOf(source.text)}`}
      : position.line > 1 || position.column > 0
        ? candidatesFor(source, place)[0]
        : undefined;
  }

  const before = await lint(source.text);
  const gone = before.filter((each) => each.rule === rule && each.position.line === position.line).length;

  for (const edit of candidatesFor(source, place)) {
    const after = await lint(applyEdits(source.text, [edit]));

    if (after.length === before.length - gone && !after.some((each) => each.failure)) return edit;
  }

  return undefined;
}
