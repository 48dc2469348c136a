import type {Reporter, ReporterContext} from './reporter.ts';
import {toJson} from './text.ts';

export const REPORT_VERSION = 1;

const indented = (text: string, depth: number): string => text.replaceAll('\n', `\n${' '.repeat(depth)}`);

/** Written file by file, since the whole report can be longer than a string may be. */
export function json({shard}: ReporterContext): Reporter {
  const opening = '{\n    "errors": [';
  // A shard lists its clean files too, so that the merged report can name every file in its place.
  const names: string[] = [];

  return {
    // The merged report may be in a format that shows them.
    wants: shard && 'edits',

    file({file, filesCount}) {
      const {name, places} = file;

      if (shard) names.push(name);
      if (!places.length) return '';

      return `${filesCount === 1 ? opening : ','}\n        ${indented(toJson({name, source: file.source ?? '', places}, 4), 8)}`;
    },

    end({filesCount, errorsCount, warningsCount}) {
      const rest = {
        filesCount,
        errorsCount,
        warningsCount: warningsCount || undefined,
        shard: shard && {version: REPORT_VERSION, ...shard, names},
      };

      return `${filesCount ? '\n    ' : opening}],${toJson(rest, 4).slice(1)}\n`;
    },
  };
}

export const jsonLines = (): Reporter => ({
  file: ({file: {name, places}, index, count, filesCount, errorsCount}) =>
    `${toJson({name, places, index, count, filesCount, errorsCount})}\n`,
});
