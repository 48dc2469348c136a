import {expect, test} from 'vitest';
import {parseArguments} from './arguments.ts';
import {FLAGS} from './flags.ts';
import {transformsOf} from './transform-flag.ts';

const parse = (...argv) => parseArguments(argv, FLAGS);

test('flags and paths come in any order and spelling', () => {
  expect(
    parse(
      'a',
      '--fix',
      '-fjson',
      '--fix-count=3',
      '-t',
      '-a -> a',
      'b',
      '--transform',
      '--a -> b',
      '-',
      '--',
      '--unsafe',
    ),
  ).toEqual({
    flags: {'fix': true, 'format': 'json', 'fix-count': 3, 'transform': ['-a -> a', '--a -> b']},
    paths: ['a', 'b', '-', '--unsafe'],
  });
});

test.each([
  [['--fxi'], `Unknown flag '--fxi'. Did you mean '--fix'?`],
  [['-fix'], `Unknown flag '-fix'. Did you mean '--fix'?`],
  [['--dryrun'], `Did you mean '--dry-run'?`],
  [['--constructor'], `'putout --help' lists the flags`],
  [['--fix=false'], '--fix takes no value'],
  [['--format'], '--format needs a value: --format NAME'],
  [['--rulesdir', '--fix'], '--rulesdir needs a value'],
  [['--fix-count', '0'], `--fix-count needs a whole number above 0, but got '0'.`],
])('%j is refused', (argv, message) => {
  expect(() => parse(...argv)).toThrow(message);
});

test.each([
  ['a->b', 'a', 'b'],
  ['debugger ->', 'debugger', ''],
  [`f(' -> ') -> g('->')`, `f(' -> ')`, `g('->')`],
  ['__a-->0 -> __a-- > 0', '__a-->0', '__a-- > 0'],
  [`<a>it's</a> -> <b>it's</b>`, `<a>it's</a>`, `<b>it's</b>`],
  ['(__a) => __b -> __b', '(__a) => __b', '__b'],
])('--transform %s', (text, from, to) => {
  expect(transformsOf({transform: [text]}, '.')).toMatchObject([{from, to}]);
});

test.each(['a => b', '-> b'])('--transform %s is refused', (text) => {
  expect(() => transformsOf({transform: [text]}, '.')).toThrow(`--transform needs 'FROM -> TO'`);
});
