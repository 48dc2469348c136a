import {type Hover, MarkupKind} from 'vscode-languageserver';
import type {Finding} from './findings.ts';

/** A rule's words may hold code in backticks. Anything else that Markdown would act on is shown as it is. */
const asText = (text: string): string =>
  text.replaceAll(/(?<!`)`[^`\n]+`(?!`)|[!-/:-@[-`{-~]/g, (found) => (found.length > 1 ? found : `\\${found}`));

export function hoverOf(findings: readonly Finding[], takesMarkdown: boolean): Hover | null {
  const explained = [
    ...new Map(findings.filter(({place}) => place.why).map((each) => [each.place.rule, each])).values(),
  ];
  const show = takesMarkdown ? asText : String;

  const parts = explained.flatMap(({place: {rule, why, unsafe, fixable}, isOfProject}) => [
    `${takesMarkdown ? `**${show(rule)}**` : rule}: ${show(why!)}`,
    ...(unsafe ? [`The fix is unsafe: ${show(unsafe)}`] : []),
    ...(isOfProject && fixable ? ['`redlint fix` repairs it.'] : []),
  ]);

  return parts.length === 0
    ? null
    : {
        range: explained[0]!.range,
        contents: {kind: takesMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText, value: parts.join('\n\n')},
      };
}
