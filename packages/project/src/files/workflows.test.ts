import {expect, test} from 'vitest';
import {memoryHost} from '../host.ts';
import {stepsOfWorkflow, workflowsAt} from './workflows.ts';

const WORKFLOW = `jobs:
  web:
    defaults: {run: {working-directory: ./web/}}
    steps:
      - run: node a.js \${{ matrix.flag }}
      - run: |
          node b.js
          node c.js
        working-directory: tools
      - uses: some/action
        with: {script: no shell}
  other:
    steps:
      - run: >
          node
          d.js
      - {run: 'node e.js', working-directory: '\${{ matrix.folder }}'}
`;

test.each(['\n', '\r\n'])('each step has its folder and its place, with line ends %j', (eol) => {
  const text = WORKFLOW.replaceAll('\n', eol);
  const steps = stepsOfWorkflow(text);

  expect(steps.map(({script, folder}) => [script.trim().replaceAll(/ *(\n?) +/g, '$1 '), folder])).toEqual([
    ['node a.js ${_______________}', 'web'],
    ['node b.js\n node c.js', 'tools'],
    ['node d.js', '.'],
    ['node e.js', {unknown: expect.stringContaining('matrix.folder')}],
  ]);

  for (const {script, start} of steps) expect(text.startsWith('.js', start + script.lastIndexOf('.js'))).toBe(true);
});

test('a workflow that does not parse is unknown', () => {
  expect(stepsOfWorkflow('a: [')).toEqual({unknown: 'The workflow cannot be read as YAML.'});
});

test('the workflows of a repository', () => {
  const names = ['/p/.github/workflows/a.yml', '/p/.github/actions/b/action.yaml', '/p/.gitlab-ci.yml'];
  const host = memoryHost(Object.fromEntries([...names, '/p/.github/dependabot.yml'].map((name) => [name, ''])));

  expect(workflowsAt(host, '/p')).toEqual(names);
});
