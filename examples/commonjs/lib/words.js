'use strict';

const common = require('./common');

// Letters only: a word may stand next to any punctuation.
exports.split = function (text) {
  return text.toLowerCase().match(/\p{L}+/gu) ?? [];
};

exports.isCommon = (word) => common.includes(word);
