// Runs one tool over the corpus in a process of its own, and writes the milliseconds that each file took, or null
// where the tool failed. Loading the tool is not counted, and for a printer neither is parsing.
import {loadOurs, loadPeer, readCorpus} from './corpus.js';

const [tool, corpus, peers, build] = process.argv.slice(2);

const dialectOf = (name) => ({isTS: /\.tsx?$/.test(name), isJSX: !name.endsWith('.ts')});

function babelOptionsOf(name) {
  const {isTS, isJSX} = dialectOf(name);

  return {sourceType: 'module', plugins: [isTS && 'typescript', isJSX && 'jsx'].filter(Boolean)};
}

const formatter = ({format}) => ({prepare: ({text}) => text, run: (text, filepath) => format(text, {filepath})});

const printer = ({parse}, {print}) => ({
  prepare: ({name, text}) => parse(text, dialectOf(name)),
  run: (ast) => print(ast),
});

const TOOLS = {
  'format': async () => formatter(await loadOurs('printer', build)),
  'Prettier': async () => formatter(await loadPeer(peers, 'prettier')),
  'print': async () => printer(await loadOurs('index', build), await loadOurs('printer', build)),
  '@putout/printer': async () => printer(await loadPeer(peers, 'putout'), await loadPeer(peers, '@putout/printer')),
  async 'recast prettyPrint'() {
    const [recast, babel] = await Promise.all([loadPeer(peers, 'recast'), loadPeer(peers, '@babel/parser')]);

    const prepare = ({name, text}) =>
      recast.parse(text, {parser: {parse: (source) => babel.parse(source, {...babelOptionsOf(name), tokens: true})}});

    return {prepare, run: (ast) => recast.prettyPrint(ast).code};
  },
  async '@babel/generator'() {
    const [{generate}, {parse}] = await Promise.all(
      ['generator', 'parser'].map((name) => loadPeer(peers, `@babel/${name}`)),
    );

    return {prepare: ({name, text}) => parse(text, babelOptionsOf(name)), run: (ast) => generate(ast).code};
  },
};

const {prepare, run} = await TOOLS[tool]();
const times = [];

for (const file of readCorpus(corpus)) {
  try {
    const input = prepare(file);
    const started = performance.now();
    const output = await run(input, file.name);

    // A search makes the engine join a string that was built in pieces, which is part of the work.
    const hasOutput = output.includes('\n') || output !== '';

    times.push(hasOutput ? performance.now() - started : null);
  } catch {
    times.push(null);
  }
}

console.log(JSON.stringify(times));
