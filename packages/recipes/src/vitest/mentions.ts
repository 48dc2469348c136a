// What still counts on Jest outside the tests and the settings.
import type {Migration} from './migration.ts';

const HOLDS_COMMANDS = [
  '**/package.json',
  '**/{.lintstagedrc*,lint-staged.config.*,Makefile,Dockerfile*,project.json,nx.json,*.sh}',
  '.husky/*',
  '.vscode/{launch,tasks}.json',
  '.github/**/*.{yml,yaml}',
];

/** At the start of a command, or as a path or an executor. */
const RUNS_JEST =
  /(?:^\s*|["'&;|]\s*|\brun: |\bnpx |\bexec )jest(?: -|["']\s*[,\]]?\s*$|\s*$)|\.bin\/jest\b|jest\/bin\/|@nx\/jest/;

const BABEL_SETTINGS = '**/{.babelrc*,babel.config.*}';

/** Plugins that change what code means, and not only its syntax. */
const BABEL_FEATURES =
  /\b(?:macros|module-resolver|rewire|preset-flow|flow-strip-types|relay|inline-import|transform-define)\b/;

/** How the code under test can tell one runner from the other. */
const SEES_RUNNER: [RegExp, string][] = [
  [/\bJEST_WORKER_ID\b|\btypeof jest\b/, `This asks whether Jest runs. Vitest sets 'process.env.VITEST'.`],
  [
    /\bprocess\.execArgv\b/,
    `Vitest starts tests with flags of its own in 'process.execArgv'. If tests see them, empty it in a setup file.`,
  ],
];

export function nameMentions({project, survey, testCode, files}: Migration): void {
  const lines = (file: string): string[] => project.read(file)?.split('\n') ?? [];

  for (const file of project.files(HOLDS_COMMANDS))
    for (const [index, line] of lines(file).entries())
      if (RUNS_JEST.test(line) && !/^\s*(?:- )?["']?jest["']?,?\s*$/.test(line))
        project.leave(
          file,
          `This still runs Jest. Use 'vitest run', or 'vitest related --run' for changed files.`,
          index + 1,
        );

  for (const file of project.files(BABEL_SETTINGS)) {
    const [feature] = BABEL_FEATURES.exec(project.read(file)!) ?? [];

    if (feature) project.leave(file, `Vitest does not run Babel, so '${feature}' needs a plugin for Vite.`);
  }

  for (const file of files.filter((name) => survey.facts.has(name) && !testCode.includes(name))) {
    for (const [sign, message] of SEES_RUNNER) {
      const index = lines(file).findIndex((line) => sign.test(line));

      if (index !== -1) project.leave(file, message, index + 1);
    }
  }
}
