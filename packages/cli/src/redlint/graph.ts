import {extname} from 'node:path';
import {didYouMean, UserError} from '@coppice/config';
import {CANNOT_LOAD_FORMATTER, OK} from '@coppice/config/exit-codes';
import {shortPath} from '@coppice/paths';
import {plural} from '@coppice/reporters';
import {GRAPH_FORMATS} from '@coppice/reporters/graph';
import {importGraphOf} from '@coppice/service/evidence';
import {openTarget} from '../report-target.ts';
import type {Command} from './flags.ts';

export const graph: Command = async ({flags, outputFile, service, terminal, note}, paths) => {
  const extension = extname(outputFile ?? '').toLowerCase();
  const name = flags.format ?? [...GRAPH_FORMATS].find(([, {extensions}]) => extensions.includes(extension))?.[0];
  const format = GRAPH_FORMATS.get(name ?? 'json');
  const names = [...GRAPH_FORMATS.keys()];

  if (!format)
    throw new UserError(
      `'redlint graph' has no format '${name}'.${didYouMean(name!, names) || ` It has ${names.join(', ')}.`}`,
      CANNOT_LOAD_FORMATTER,
    );

  const result = await importGraphOf(service, paths);
  const target = await openTarget(service, terminal.out, outputFile);

  target.write(format.write(result));
  target.close();

  if (outputFile)
    note(
      `Wrote the graph to ${shortPath(outputFile)}: ${plural(result.files.length, 'file')}, ${plural(result.imports.length, 'import')}.`,
    );

  return OK;
};
