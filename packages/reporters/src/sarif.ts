import {Buffer} from 'node:buffer';
import {createHash} from 'node:crypto';
import {posix} from 'node:path';
import {pathToFileURL} from 'node:url';
import type {Place} from '@coppice/engine';
import type {FileReport, Reporter, ReporterContext} from './reporter.ts';
import {SourceText} from './source-text.ts';
import {toJson} from './text.ts';

const SCHEMA = 'https://json.schemastore.org/sarif-2.1.0.json';

// The detour through bytes replaces a lone surrogate, which `encodeURIComponent` throws for.
const uriOf = (name: string): string => Buffer.from(name).toString().split('/').map(encodeURIComponent).join('/');

/** In a message, `[text](target)` would be a link. */
const plain = (text: string): {text: string} => ({text: text.replace(/\[([^[\]]*)\](?=\()/g, '\\[$1\\]')});

const regionOf = ({position, end}: Place): object => ({
  startLine: Math.max(1, position.line),
  startColumn: Math.max(1, position.column + 1),
  ...(end && {endLine: Math.max(1, end.line), endColumn: Math.max(1, end.column + 1)}),
});

/** One for each finding. It stays the same when lines are added, or the code is moved or indented. */
function fingerprintsOf(uri: string, {places, source}: FileReport): string[] {
  const text = new SourceText(source);
  const seen = new Map<string, number>();

  return places.map((place) => {
    const hash = createHash('sha256')
      .update(JSON.stringify([uri, place.rule, text.essenceOf(place)]))
      .digest('hex')
      .slice(0, 16);

    seen.set(hash, (seen.get(hash) ?? 0) + 1);

    return `${hash}:${seen.get(hash)}`;
  });
}

/** A plugin or Node may put a full path into a message. The report is uploaded, and is the same on any machine. */
function withoutFolder(text: string, folder: string | undefined): string {
  const spellings =
    folder && folder.length > 1 ? [pathToFileURL(folder).href, folder, folder.replaceAll('\\', '/')] : [];

  return spellings.reduce(
    (result, each) => result.replaceAll(`${each}/`, '').replaceAll(`${each}\\`, '').replaceAll(`'${each}'`, `'.'`),
    text,
  );
}

/** SARIF 2.1.0. The results come before the list of rules, so that they can be written as they arrive. */
export function sarif({version, tool = 'putout', repository, repositoryPrefix = ''}: ReporterContext): Reporter {
  const opening = `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[{"columnKind":"utf16CodeUnits","results":[\n`;
  const rules = new Map<string, {index: number; why?: string}>();
  let count = 0;

  function resultOf(uri: string, place: Place, fingerprint: string): string {
    const {rule, message, why, failure, severity, fixable, unsafe} = place;
    const known = rules.get(rule) ?? {index: rules.size};

    known.why ??= why;
    rules.set(rule, known);

    return (
      (count++ ? ',\n' : opening) +
      toJson({
        ruleId: rule,
        ruleIndex: known.index,
        level: failure ? 'error' : severity ? 'note' : 'warning',
        message: plain(withoutFolder(message || rule, repository)),
        locations: [{physicalLocation: {artifactLocation: {uri, uriBaseId: '%SRCROOT%'}, region: regionOf(place)}}],
        partialFingerprints: {'coppiceFinding/v1': fingerprint},
        properties: {fixable: Boolean(fixable), unsafe},
      })
    );
  }

  return {
    file({file}) {
      const uri = uriOf(posix.join(repositoryPrefix, file.name));
      const fingerprints = file.places.length > 0 ? fingerprintsOf(uri, file) : [];

      return file.places.map((place, index) => resultOf(uri, place, fingerprints[index]!)).join('');
    },

    end() {
      const driver = {
        name: `Coppice ${tool}`,
        version,
        rules: [...rules].map(([id, {why}]) => ({
          id,
          shortDescription: {text: id},
          ...(why && {fullDescription: {text: why}, help: {text: why}}),
        })),
      };

      return `${count ? '' : opening}\n],"tool":${toJson({driver})}}]}\n`;
    },
  };
}
