// After random moves, every reference reaches the same file, or the run names its line.
import {readdirSync} from 'node:fs';
import {join, relative} from 'node:path';
import {expect, test} from 'vitest';
import {createProject} from '../support/project.ts';
import {linkedProject, randomMove} from './linked-projects.ts';
import {createRandom, firstSeed, runsOr} from './random.ts';

const MOVES = 2;

function textsOf(project) {
  const names = readdirSync(project.root, {recursive: true, withFileTypes: true})
    .filter((entry) => entry.isFile())
    .map((entry) => relative(project.root, join(entry.parentPath, entry.name)))
    .filter((name) => !name.startsWith('.') || name.startsWith('.github'));

  return Object.fromEntries(names.sort().map((name) => [name, project.read(name)]));
}

function follow({holder, target, pattern, leadsTo}, texts) {
  const [file, goal] = [holder, target].map((mark) => Object.keys(texts).find((name) => texts[name].includes(mark)));
  const {1: written, index} = pattern.exec(texts[file]);
  const line = texts[file].slice(0, index).split('\n').length;

  return {place: `${file}:${line}`, written, goal, holds: leadsTo(written, goal, file, texts)};
}

test.each(Array.from({length: runsOr(6)}, (_, index) => firstSeed + index))('seed %i', async (seed) => {
  const random = createRandom(seed);
  const generated = linkedProject(random);
  const project = createProject(generated.texts);
  let {texts, links} = generated;

  expect(links.filter((link) => !follow(link, texts).holds)).toEqual([]);

  for (let count = 0; count < MOVES; count++) {
    const move = randomMove(random, texts);
    const {code, stderr} = await project.redlint(['move', ...move]);
    const named = new Set(stderr.match(/[\w./-]+:\d+/g));

    expect(code, stderr).toBe(0);

    texts = textsOf(project);

    const results = links.map((link) => ({...link, ...follow(link, texts)}));
    const lost = results.filter(({holds, mayBeNamed, place}) => !holds && !(mayBeNamed && named.has(place)));
    const falseAlarms = results.filter(({holds, place}) => holds && named.has(place));
    const shown = (list) => list.map(({kind, place, written, goal}) => `${kind} at ${place}: ${written} for ${goal}`);

    expect({lost: shown(lost), falseAlarms: shown(falseAlarms)}, `move ${move.join(' ')}\n${stderr}`).toEqual({
      lost: [],
      falseAlarms: [],
    });

    links = links.filter((_, index) => results[index].holds);
  }
});
