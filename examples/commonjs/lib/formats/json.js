'use strict';

module.exports = (counts) => JSON.stringify(Object.fromEntries(counts));
