import {OK} from '@coppice/config/exit-codes';
import {harmless, painter, toJson} from '@coppice/reporters';
import {invalidOption} from '@coppice/service';
import {type Explanation, explainUse} from '@coppice/service/evidence';
import {openTarget} from '../report-target.ts';
import type {Command} from './flags.ts';

const VERDICTS: Record<Explanation['use'], string> = {
  value: 'is used',
  type: 'is used as a type',
  possible: 'may be used, so it stays',
  none: 'is unused',
  unknown: 'cannot be judged, so it stays',
};

function describe({subject, use, chain, details}: Explanation, color: boolean | undefined): string {
  const paint = painter({color});
  const labels = chain.map(({file, name}, index) =>
    harmless(`${index ? '->' : '  '} ${file}${name ? `#${name}` : ''}`),
  );
  const width = labels.reduce((widest, {length}) => Math.max(widest, length), 0);

  return [
    paint('bold', harmless(`${subject} ${VERDICTS[use]}.`)),
    ...chain.map(({reason}, index) => `  ${labels[index]!.padEnd(width)}  ${paint('dim', harmless(reason))}`),
    ...details.map(harmless),
    '',
  ].join('\n');
}

export const why: Command = async ({flags, service, terminal, outputFile}, words) => {
  if (words.length !== 1 || !words[0])
    throw invalidOption(`'redlint why' takes one file, export or package, as in: redlint why 'src/tax.ts#rate'`);

  if (flags.format !== undefined && flags.format !== 'json')
    throw invalidOption(`'redlint why' has no format '${flags.format}'. It writes text, or JSON with -f json.`);

  const explanation = await explainUse(service, words[0]);
  const target = await openTarget(service, terminal.out, outputFile);

  target.write(flags.format ? `${toJson(explanation, 2)}\n` : describe(explanation, target.context.color));
  target.close();

  return OK;
};
