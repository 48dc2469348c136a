'use strict';

const {split, isCommon} = require('./words');

/** How often each uncommon word occurs. */
function tally(text) {
  const counts = new Map();

  for (const word of split(text)) if (!isCommon(word)) counts.set(word, (counts.get(word) ?? 0) + 1);

  return counts;
}

module.exports = tally;
module.exports.format = (counts, name) => require(`./formats/${name}`)(counts);
