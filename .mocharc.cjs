module.exports = {
  'node-option': ['import=tsx', 'no-experimental-require-module'],
  timeout: 300_000,
  reporter: 'dot',
  // For --parallel, where Mocha would leave one core idle. More jobs than four cost much memory.
  jobs: Math.min(require('node:os').availableParallelism(), 4),
};
