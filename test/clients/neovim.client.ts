import {mkdirSync, readFileSync, symlinkSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {createProject, repository} from '../support/project.ts';

const [, SET_UP] = /```lua\n([^]*?)```/.exec(readFileSync(join(repository, 'docs/editors.md'), 'utf8'));

const SESSION = `
local function wait_for(count)
  assert(vim.wait(60000, function() return #vim.diagnostic.get(0) == count end, 20), vim.inspect(vim.diagnostic.get(0)))
end

vim.cmd.edit('a.js')
wait_for(3)

local seen = vim.tbl_map(function(each) return each.lnum .. ' ' .. each.code end, vim.diagnostic.get(0))

table.sort(seen)
vim.ui.select = function(items, _, choose) choose(items[1]) end
vim.api.nvim_win_set_cursor(0, {2, 0})
vim.lsp.buf.code_action()
wait_for(2)

local after_fix = vim.api.nvim_buf_get_lines(0, 0, -1, false)

vim.cmd.write()
wait_for(0)
io.write(vim.json.encode({seen = seen, after_fix = after_fix}))
`;

test('Neovim, set up as the manual says, shows findings, applies a fix, and fixes on save', async () => {
  const project = createProject({
    'a.js': 'start();\ndebugger;\nlet a = "é😀"; debugger;\nexport {a};\n',
    '../init.lua': SET_UP,
    '../session.lua': SESSION,
  });

  mkdirSync(project.path('node_modules/.bin'), {recursive: true});
  symlinkSync(join(repository, 'bin/putout.js'), project.path('node_modules/.bin/putout'));

  const {stdout, stderr} = await project.run('nvim', [
    '--headless',
    '-i',
    'NONE',
    '-u',
    '../init.lua',
    '-l',
    '../session.lua',
  ]);

  expect(JSON.parse(stdout || JSON.stringify(stderr))).toEqual({
    seen: ['1 remove-debugger', '2 remove-debugger', '2 variables/convert-let-to-const'],
    after_fix: ['start();', 'let a = "é😀"; debugger;', 'export {a};'],
  });

  expect(project.read('a.js')).toBe('start();\nconst a = "é😀";\nexport {a};\n');
});
