// Stops on a Node that the tools do not run on. It is ES5 and CommonJS, so that any Node gets this far.
// The argument, if there is one, names a folder of scripts/tools that asks for more than the app does.
/* eslint-disable @typescript-eslint/no-require-imports */
var needed = process.argv[2]
  ? require('../tools/' + process.argv[2] + '/package.json').engines.node
  : require('../../package.json').devEngines.runtime.version;

/** Each alternative is `^a.b.0` or `>=a.b.0`. */
var alternatives = needed.split(' || ').map(function (text) {
  var parts = /^(\^|>=)(\d+)\.(\d+)\.0$/.exec(text);
  return { orLater: parts[1] === '>=', major: Number(parts[2]), minor: Number(parts[3]) };
});

var running = process.versions.node.split('.').map(Number);

function isRunning(from) {
  return running[0] === from.major ? running[1] >= from.minor : from.orLater && running[0] > from.major;
}

function inWords(from) {
  if (from.orLater) return 'or ' + from.major + (from.minor ? '.' + from.minor : '') + ' or any later version';
  return from.major + '.' + from.minor + ' or a later ' + from.major;
}

if (!alternatives.some(isRunning)) {
  console.error('This is Node ' + process.versions.node + ', on which this command does not work.');
  console.error('It needs Node ' + alternatives.map(inWords).join(', ') + '.');
  console.error('Install one of those from https://nodejs.org and run the command again.');
  process.exit(1);
}
