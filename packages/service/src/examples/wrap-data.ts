import {ignoreProcessor, jsonProcessor} from '@coppice/processors/data';
import {isWrappedData} from '@coppice/syntax';

/** The text that rules see of a JSON or an ignore file, and the way back. Any other text is shown as it is. */
export function wrapData(text: string, filename = ''): {source: string; unwrap(source: string): string} {
  const processor = /\.jsonc?$/.test(filename)
    ? jsonProcessor
    : filename.endsWith('ignore')
      ? ignoreProcessor
      : undefined;

  if (!processor || isWrappedData(text)) return {source: text, unwrap: (source) => source};

  const {source} = processor.branch(text)[0]!;

  return {source, unwrap: (fixed) => (fixed === source ? text : processor.merge(text, [fixed]))};
}
