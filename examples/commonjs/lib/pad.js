// Old code that works only outside strict mode: `padded` is never declared.
module.exports = function (text, width) {
  padded = text;

  while (padded.length < width) padded += ' ';

  return padded;
};
