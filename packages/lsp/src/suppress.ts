import type {Place} from '@coppice/engine';
import {applyEdits, type Edit, lineEndOf} from '@coppice/syntax/text';
import type {Finding} from './findings.ts';
import type {Source} from './source.ts';

/** Another tool's comment, which stops working if a line comes between it and its code. */
const ABOUT_NEXT_LINE = /(?:\/\/|\/\*)\s*(?:[\w-]+[-:]disable-next-line|[cv]8 ignore next|\$Flow[A-Z])/;

/** The ways to write the comment. Which one is a comment at that place, only the parser knows. */
function candidatesFor(source: Source, {rule, position: {line}}: Place): Edit[] {
  const {text, lines} = source;
  const start = lines.starts[line - 1] ?? 0;
  const aboveStart = lines.starts[line - 2] ?? start;
  const [above, own] = [text.slice(aboveStart, start), text.slice(start, lines.starts[line]).trimEnd()];
  const [indent] = (/\.(?:md|markdown)$/i.test(source.uri) ? /^[ \t>]*/ : /^[ \t]*/).exec(own)!;
  const earlier = /putout-disable-next-line\s+[^\s,*]+(?:\s*,\s*[^\s,*]+)*/.exec(above);
  const insert = (at: number, added: string): Edit => ({start: at, end: at, text: added});

  if (!earlier && ABOUT_NEXT_LINE.test(above))
    return [
      ...(own.includes('//') ? [] : [insert(start + own.length, ` // putout-disable-line ${rule}`)]),
      insert(start + indent.length, `/* putout-disable-line ${rule} */ `),
    ];

  // In JSX, a line break between two words is a space, but not with a comment between them.
  const mayPartWords = !/^\s*[<{]/.test(own) && !/[>}]$/.test(text.slice(0, start).trimEnd());
  const words = `putout-disable-next-line ${rule}`;
  const comments = [`// ${words}`, ...(mayPartWords ? [] : [`{/* ${words} */}`])];

  return [
    ...(earlier ? [insert(aboveStart + earlier.index + earlier[0].length, `, ${rule}`)] : []),
    ...comments.map((comment) => insert(start, indent + comment + lineEndOf(text))),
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
