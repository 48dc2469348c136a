// Preloaded into the command under test. CPU time, unlike wall time, holds still on a busy machine.
const {writeFileSync} = require('node:fs');
const {isMainThread} = require('node:worker_threads');

const report = process.env.GROWTH_USAGE;

// The command's own children, such as that of --verify, must not report in its place.
delete process.env.GROWTH_USAGE;

if (report && isMainThread) {
  const write = () => writeFileSync(report, JSON.stringify(process.resourceUsage()));
  const {exit} = process;

  process.on('exit', write);

  // The language server removes the listeners.
  process.exit = (...args) => {
    write();
    exit(...args);
  };
}
