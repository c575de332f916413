import { DEBIAN_PYTHON, importBuilt, timePeer, timeWarm, type Job } from './harness.js';

/** Runs `setup`, then times `work`. */
function pari(setup: string, work: string): Job['peer'] {
  const script = `${setup}\nt = getabstime();\n${work}\nprintf("seconds %.4f\\n", (getabstime() - t) / 1e3)\n`;
  return {
    name: 'PARI/GP',
    debianPackage: 'pari-gp',
    run: () => timePeer('gp', ['-q', '-s', '1G'], script),
  };
}

/** Inverts the Vandermonde matrix of the monomials, and applies the inverse to their Gram matrix. */
function pariMass(d: number, k: number) {
  return pari(
    `E = List(); forvec(a = vector(${d}, i, [0, ${k}]), if(vecsum(a) <= ${k}, listput(E, a))); n = #E;`,
    `C = matrix(n, n, i, j, prod(c = 1, ${d}, (E[i][c] / ${k})^E[j][c]))^-1;
     G = matrix(n, n, i, j, my(a = E[i] + E[j]); prod(c = 1, ${d}, a[c]!) / (vecsum(a) + ${d})!);
     M = C~ * G * C;`,
  );
}

const SYMPY_P6 = `
import itertools, math, time
from sympy import QQ, ring
from sympy.polys.matrices import DomainMatrix
R = ring("x,y,z", QQ)[0]
E = [a for a in itertools.product(range(7), repeat=3) if sum(a) <= 6]
start = time.perf_counter()
V = [[math.prod(QQ(n, 6) ** e for n, e in zip(node, term)) for node in E] for term in E]
rows = DomainMatrix(V, (len(E), len(E)), QQ).inv().rep.to_ddm()
basis = [R.from_dict(dict(zip(E, row))) for row in rows]
print("seconds", time.perf_counter() - start)
`;

const SYMPY: Job['peer'] = {
  name: "SymPy's domain matrices",
  debianPackage: 'python3-sympy',
  run: () => timePeer(DEBIAN_PYTHON, ['-c', SYMPY_P6]),
};

function massJob(cell: string, dimension: number, degree: number): Job {
  return {
    name: `P${degree} on the ${cell}, with its mass matrix`,
    target: 'a few seconds',
    async ours() {
      const { elementTable } = await importBuilt('lib/tables/table.js');
      return timeWarm(() => elementTable('mass', { family: 'lagrange', cell, degree }), 2);
    },
    peer: pariMass(dimension, degree),
  };
}

const SIDE = 25;

export const jobs: Job[] = [
  {
    name: 'P6 basis on the tetrahedron, as expanded polynomials',
    target: 'about 0.1 s',
    async ours() {
      const { createCell } = await importBuilt('symbolic/cells/cell.js');
      const { createElement } = await importBuilt('symbolic/elements/create.js');
      const { basisPolynomials } = await importBuilt('symbolic/elements/basis.js');
      const derive = () => createElement('lagrange', createCell('tetrahedron'), { degree: 6 });
      return timeWarm(() => basisPolynomials(derive().basis), 10);
    },
    peer: SYMPY,
  },
  {
    name: 'P6 basis on the tetrahedron, factored as `basis` prints it',
    target: 'about 0.1 s',
    async ours() {
      const { deriveBasis } = await importBuilt('lib/tables/basis.js');
      return timeWarm(
        () => deriveBasis({ family: 'lagrange', cell: 'tetrahedron', degree: 6 }),
        10,
      );
    },
  },
  massJob('tetrahedron', 3, 10),
  massJob('simplex:6', 6, 4),
  {
    name: `exact solution of the five-point Laplacian with ${SIDE ** 2} unknowns`,
    target: 'none',
    async ours() {
      const { buildMatrix, solve } = await importBuilt('symbolic/algebra/matrix.js');
      const { Q, rational } = await importBuilt('symbolic/algebra/rational.js');
      const matrix = buildMatrix(SIDE ** 2, SIDE ** 2, (i: number, j: number) => {
        const rows = Math.floor(i / SIDE) - Math.floor(j / SIDE);
        return rational([4, -1][Math.abs(rows) + Math.abs((i % SIDE) - (j % SIDE))] ?? 0);
      });
      const load = matrix.map((_: unknown, i: number) => rational(i * i));
      return timeWarm(() => solve(Q, matrix, load), 2);
    },
    peer: pari(
      `m = ${SIDE}; b = vectorv(m^2, i, (i - 1)^2);
       A = matrix(m^2, m^2, i, j, my(s = abs((i-1)\\m - (j-1)\\m) + abs((i-1)%m - (j-1)%m)); 4 * (s == 0) - (s == 1));`,
      'u = matsolve(A, b);',
    ),
  },
];
