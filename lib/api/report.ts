import type * as compute from '../report/compute.js';
import * as report from '../report/report.js';
import { list, options, required, result } from './check.js';
import { guard } from './guard.js';
import { completed, type Completed } from './names.js';
import { callback, content, number, text } from './values.js';

export type ReportOptions = Completed<compute.ReportOptions>;

const file = result('a file with a name and content', {
  name: required(text),
  content: required(content),
  readInput: callback,
});

export const createReport = /* @__PURE__ */ guard(
  report.createReport,
  () => [
    completed(
      options({
        files: list(file),
        paper: text,
        notation: text,
        timeLimit: number,
        progress: callback,
      }),
    ),
  ],
  'async',
);
