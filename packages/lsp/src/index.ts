import {Writable} from 'node:stream';
import {messageOf} from '@coppice/config';
import type {EditorOptions} from '@coppice/service/editor';
import {createConnection, ProposedFeatures} from 'vscode-languageserver/node';
import {Server} from './server.ts';

/** Standard output carries the protocol, so whatever a plugin prints goes to standard error. */
function takeStandardOutput(): Writable {
  const write = process.stdout.write.bind(process.stdout);

  process.stdout.write = process.stderr.write.bind(process.stderr);

  return new Writable({write: (chunk: Uint8Array, _encoding, done) => void write(chunk, done)});
}

/** Serves until the editor says `exit` or goes away. The library then ends the process. */
export function serve(cwd: string, options: EditorOptions): void {
  const connection = createConnection(ProposedFeatures.all, process.stdin, takeStandardOutput());
  const survive = (error: unknown): void => connection.console.error(`Unexpected failure: ${messageOf(error)}`);

  // The command's own listeners take each of these for the end of a run.
  for (const event of ['uncaughtException', 'beforeExit', 'exit'] as const) process.removeAllListeners(event);

  process.on('uncaughtException', survive);
  new Server(connection, cwd, options).listen();
}
