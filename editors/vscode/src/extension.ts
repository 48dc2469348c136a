// One server for each workspace folder, since each may have a Coppice of its own.
import {sep} from 'node:path';
import {commands, type ExtensionContext, type OutputChannel, window, workspace, type WorkspaceFolder} from 'vscode';
import {LanguageClient, type LanguageClientOptions, TransportKind} from 'vscode-languageclient/node';
import {installedCommand} from './server-path.ts';

let clients: LanguageClient[] = [];
let restarting = Promise.resolve();

const isInside = (outer: WorkspaceFolder, inner: WorkspaceFolder): boolean =>
  inner.uri.fsPath.startsWith(outer.uri.fsPath + sep);

function clientFor(
  context: ExtensionContext,
  output: OutputChannel,
  folder: WorkspaceFolder | undefined,
  isFirst: boolean,
): LanguageClient {
  const settings = workspace.getConfiguration('coppice', folder);
  const {isTrusted} = workspace;

  // What a project has installed is its code too.
  const module =
    (isTrusted && folder && installedCommand(folder.uri.fsPath)) || context.asAbsolutePath('server/bin/putout.js');
  const args = ['--lsp', ...(isTrusted ? settings.get<string[]>('arguments', []) : ['--untrusted'])];
  const runtime = (isTrusted && settings.get<string>('node')) || undefined;
  const files = {scheme: 'file', ...(folder && {pattern: {baseUri: folder.uri.toString(), pattern: '**/*'}})};

  const options: LanguageClientOptions = {
    documentSelector: [files, ...(isFirst ? [{scheme: 'untitled'}] : [])],
    workspaceFolder: folder,
    outputChannel: output as LanguageClientOptions['outputChannel'],
    diagnosticCollectionName: 'coppice',
  };

  output.appendLine(`Starting ${module} ${args.join(' ')}`);

  return new LanguageClient(
    'coppice',
    'Coppice',
    {module, args, runtime, transport: TransportKind.stdio, options: {cwd: folder?.uri.fsPath}},
    options,
  );
}

export async function deactivate(): Promise<void> {
  await Promise.allSettled(clients.splice(0).map((client) => client.stop()));
}

export function activate(context: ExtensionContext): Promise<void> {
  const output = window.createOutputChannel('Coppice', {log: true});

  async function start(): Promise<void> {
    const all = workspace.workspaceFolders?.filter(({uri}) => uri.scheme === 'file') ?? [];
    const outermost =
      all.length > 0 ? all.filter((inner) => !all.some((outer) => isInside(outer, inner))) : [undefined];

    await deactivate();

    clients = outermost
      .filter((folder) => workspace.getConfiguration('coppice', folder).get('enable'))
      .map((folder, index) => clientFor(context, output, folder, index === 0));

    // A client shows its own failure.
    await Promise.allSettled(clients.map((client) => client.start()));
  }

  const restart = (): Promise<void> => (restarting = restarting.then(start));

  context.subscriptions.push(
    output,
    commands.registerCommand('coppice.restart', restart),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('coppice') && restart()),
  );

  return restart();
}
