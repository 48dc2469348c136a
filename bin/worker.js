// What each worker thread of the commands starts with.
const {workerData} = require('node:worker_threads');

require('../dist/loader.cjs').startWorker(workerData.entry ?? 'worker', workerData.fixes ? 'fix' : 'lint');
