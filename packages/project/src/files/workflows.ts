// The shell scripts in the settings of a CI service.
import {posix} from 'node:path';
import type * as Yaml from 'yaml';
import {pathFrom, toPosix} from '@coppice/paths';
import type {Answer} from '@coppice/syntax/text';
import type {Host} from '../host.ts';
import {loadYaml, parseYamlDocuments} from './yaml.ts';

export interface WorkflowStep {
  /** For `readScript`. An expression of the service, `${{ … }}`, stands in it as a variable of the same length. */
  script: string;
  /** Where it runs, from the top of the repository. */
  folder: Answer<string>;
  /** Each character of `script` is at this offset in the file plus its own. Undefined for a string with escapes. */
  start: number | undefined;
}

const SINGLE_FILES = [
  '.gitlab-ci.yml',
  '.travis.yml',
  '.circleci/config.yml',
  'azure-pipelines.yml',
  'bitbucket-pipelines.yml',
  'action.yml',
  'action.yaml',
];

const ON_GITHUB = /\/\.(?:github|gitea|forgejo)\/(?:workflows\/[^/]+|actions\/.+\/action)\.ya?ml$/;
const SCRIPT_KEY = /^(?:run|command|bash|install|(?:before_|after_)?script|before_install|after_success)$/;
const FOLDER_KEYS = ['working-directory', 'working_directory', 'workingDirectory'];

/** These hold the inputs of an action, and variables. */
const DATA_KEY = /^(?:with|env|variables|inputs|matrix)$/;

export function isWorkflow(path: string): boolean {
  const name = toPosix(path);

  return ON_GITHUB.test(name) || SINGLE_FILES.some((file) => name.endsWith(`/${file}`));
}

/** The folder that the paths in a workflow count from. */
export const topOfWorkflow = (path: string): string =>
  path.replace(/[\\/](?:\.(?:github|gitea|forgejo|circleci)[\\/].*|[^\\/]+)$/, '');

/** The workflows of the repository whose top is `root`. */
export function workflowsAt(host: Host, root: string): string[] {
  const inside = (folder: string): string[] => host.list(folder).map((name) => pathFrom(folder, name));

  return [
    ...['.github', '.gitea', '.forgejo'].flatMap((service) => [
      ...inside(pathFrom(root, service, 'workflows')),
      ...inside(pathFrom(root, service, 'actions')).flatMap(inside),
    ]),
    ...SINGLE_FILES.map((name) => pathFrom(root, name)),
  ].filter((path) => isWorkflow(path) && host.kindOf(path) === 'file');
}

const withVariables = (script: string): string =>
  script.replaceAll(/\$\{\{.*?\}\}/g, ({length}) => `\${${'_'.repeat(length - 3)}}`);

/** The shell does not mind indentation, so the text can stay where it is. */
function scriptOf({type, range, value}: Yaml.Scalar, text: string): Pick<WorkflowStep, 'script' | 'start'> {
  const [from, to] = range!;

  if (type === 'QUOTE_DOUBLE' || type === 'QUOTE_SINGLE')
    return {script: withVariables(String(value)), start: text.slice(from + 1, to - 1) === value ? from + 1 : undefined};

  const start = type === 'PLAIN' ? from : Math.min(to, text.indexOf('\n', from) + 1 || to);
  const written = text.slice(start, to).replaceAll(/(\\?)\r\n/g, ' $1\n');

  return {script: withVariables(type === 'BLOCK_LITERAL' ? written : written.replaceAll('\n', ' ')), start};
}

function folderNamed(value: unknown): Answer<string> {
  const name = String(value).replace(/^\$\{\{\s*github\.workspace\s*\}\}/, '.');

  return /^[/~]|\$/.test(name)
    ? {unknown: `The working directory '${name}' is not known.`}
    : posix.normalize(name).replace(/(?<=.)\/$/, '');
}

/** The steps of a workflow of GitHub, GitLab, CircleCI, Travis, Azure or Bitbucket that run a script. */
export function stepsOfWorkflow(text: string): Answer<WorkflowStep[]> {
  const {isMap, isScalar, isSeq} = loadYaml();
  const documents = parseYamlDocuments(text);
  const steps: WorkflowStep[] = [];

  function visit(node: unknown, key: string, outer: Answer<string>): void {
    if (isScalar(node) && typeof node.value === 'string' && SCRIPT_KEY.test(key))
      steps.push({...scriptOf(node, text), folder: outer});

    if (isSeq(node)) for (const item of node.items) visit(item, key, outer);

    if (!isMap(node) || DATA_KEY.test(key)) return;

    const named = [...FOLDER_KEYS.map((name) => node.get(name)), node.getIn(['defaults', 'run', 'working-directory'])];
    const own = named.find((value) => typeof value === 'string');

    // A job of CircleCI names the place of its checkout so.
    const folder = own === undefined || /^~\/[^/]+$/.test(own) ? outer : folderNamed(own);

    for (const pair of node.items) visit(pair.value, String(pair.key), folder);
  }

  if (documents.some(({errors}) => errors.length > 0)) return {unknown: 'The workflow cannot be read as YAML.'};

  for (const {contents} of documents) visit(contents, '', '.');

  return steps;
}
