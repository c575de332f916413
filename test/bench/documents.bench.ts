import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { timeCommand, type Job } from './harness.js';

const tex = String.raw;

/** Six true formulas, two slips and four displays that are no claims. Each `j` gives new ones. */
const displays = (j: number) => [
  tex`\int_{-1}^1 L_{n+${j}}^2(x)\,dx = \frac{2}{2n+${2 * j + 1}}`,
  tex`(n+${j + 1})P_{n+${j + 1}}(x) = (2n+${2 * j + 1})xP_{n+${j}}(x) - (n+${j})P_{n+${j - 1}}(x)`,
  tex`\sum_{k=0}^n \binom{n}{k} ${j}^k = ${j + 1}^n`,
  tex`\sum_{k=0}^p (2k+${j}) = (p+1)(p+${j}), \quad p \ge 0`,
  tex`x(${j}-x) \le \frac{${j * j}}{4} \quad \text{for } x \in [0,${j}]`,
  tex`\int_0^1 x^n (1-x)^{${j}}\,dx = \frac{n!\,${j}!}{(n+${j + 1})!}`,
  tex`${j} L_n'(1) = \frac{${j}n(n-1)}{2}`,
  tex`\sum_{k=1}^n (k+${j})^2 = n^3 + 7`,
  tex`-\Delta u + ${j}u = f \quad \text{in } \Omega`,
  tex`\|u - u_h\|_{H^1(\Omega)} \le C h^{${j}} |u|_{H^{${j + 1}}(\Omega)}`,
  tex`x^2 + ${j}y^2 = 1`,
  tex`\frac{\partial u}{\partial t} = ${j}\frac{\partial^2 u}{\partial x^2}`,
];

export const jobs: Job[] = [
  {
    name: 'verify, a paper of 300 displays',
    target: 'under a minute',
    ours() {
      const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'exactfem-'));
      const file = path.join(folder, 'paper.tex');
      const formulas = Array.from({ length: 25 }, (_, index) => displays(index + 1)).flat();
      fs.writeFileSync(file, formulas.map((one) => `We have\n\\[ ${one}. \\]\n`).join(''));
      try {
        return timeCommand(['verify', file]);
      } finally {
        fs.rmSync(folder, { recursive: true });
      }
    },
  },
];
