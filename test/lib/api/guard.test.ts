import { expect } from 'chai';
import Fraction from 'fraction.js';
import * as api from '../../../lib/index.js';

const P1 = { family: 'lagrange', cell: 'triangle' };
const TRIPLE = { cell: 'interval', space: ['1', 'x'], functionals: [{ at: '0' }, { at: '1' }] };
const Q1 = {
  cell: 'quadrilateral',
  functionals: ['0,0', '1,0', '0,1', '1,1'].map((at) => ({ at })),
};
const stored = (value) => JSON.parse(JSON.stringify(value));

async function errorOf(call: () => unknown) {
  try {
    await call();
  } catch (error) {
    return error;
  }
  return undefined;
}

describe('a call from plain JavaScript', () => {
  const second = (functional) => ({ ...TRIPLE, functionals: [{ at: '0' }, functional] });
  for (const [call, code, message] of [
    [
      () => api.deriveBasis(second({ at: '0', allong: '1' })),
      'unknown-option',
      'functionals[1] has the unknown key "allong". Did you mean "along"?',
    ],
    [() => api.deriveBasis(second({ at: '1', weight: 'x' })), 'functional', 'takes no "weight"'],
    [
      () => api.deriveBasis(second({ over: '0,1' })),
      'wrong-type',
      'functionals[1].over must be a list',
    ],
    [
      () => api.deriveBasis({ ...TRIPLE, space: 'P2' }),
      'wrong-type',
      'space must be a list, not the text "P2"',
    ],
    [() => api.deriveBasis({ ...Q1, space: ['1', 'x', 'y', 'xy'] }), 'ambiguous', 'write x*y'],
    [() => api.deriveBasis({ ...Q1, space: ['1', 'x', 'y', 'x^2 + xy'] }), 'ambiguous', 'xy'],
    [
      () => api.deriveBasis({ ...Q1, space: ['1', 'x', 'y', 'z'] }),
      'dependent',
      'z counts as a constant',
    ],
    [() => api.deriveBasis(Q1), 'usage', '"space" and "functionals"'],
    [() => api.deriveBasis({ ...TRIPLE, numbering: 'gmsh' }), 'usage', 'takes no "numbering"'],
    [() => api.deriveBasis({ family: 'lagrange' }), 'usage', 'deriveBasis needs cell'],
    [() => api.poissonStudy({ f: 1, degree: 2 }), 'unknown-option', '"degree"'],
    [() => api.poissonStudy({ f: 1, n: '4' }), 'wrong-type', 'n must be a number or a list'],
    [
      () => api.interpolationStudy('nodal', { u: 'x', degree: [2] }),
      'unknown-option',
      '"degrees"?',
    ],
    [() => api.encloseConstant({ theta: 1, norm: 'l2' }), 'unknown-option', 'argument 1'],
    [() => api.encloseConstant({ theta: 1 }, { tol: 1e-2 }), 'unknown-option', '"tolerance"?'],
    [() => api.sweepConstant({ shard: { index: 1 } }), 'usage', 'needs shard.count'],
    [() => api.quadratureRule({ cell: 'triangle', degree: 2 }), 'unknown-option', '"cell"'],
    [() => api.cellQuadratureRule({ cell: 'triangle', degree: 2, alpha: 1 }), 'usage', 'no weight'],
    [
      () => api.printExpression({ kind: 'add', terms: [1] }),
      'wrong-type',
      'terms[0] must be an Expression',
    ],
    [() => api.inspectMesh(api.meshFamily('kuhn')), 'wrong-type', 'must be a Mesh'],
    [() => api.plotSweep(Promise.resolve()), 'wrong-type', 'still needs await'],
    [() => api.paperClaims('lee'), 'unknown-name', '"li"?'],
  ] as const) {
    it(`is refused with: ${message}`, async () => {
      const error = await errorOf(call);
      expect(error).to.be.instanceOf(api.InputError).and.to.include({ code });
      expect(error.message).to.contain(message);
    });
  }

  it('gets an InputError from every function for a first argument of no use', async () => {
    const functions = Object.entries(api).filter(
      ([name]) => !name.endsWith('Error') || /^(enclose|fujita)/.test(name),
    );
    for (const [name, run] of functions) {
      for (const junk of [true, () => 0, { surprise: 1 }, [[{}]]]) {
        expect(await errorOf(() => run(junk, 'text')), name).to.be.instanceOf(api.InputError);
      }
    }
  });

  it('is rejected, and does not throw, if the function returns a promise', async () => {
    const calls = Object.entries(api)
      .filter(([name]) =>
        /^(plot|write(Mesh|Solution)|createReport|sweepConstant|secondO)/.test(name),
      )
      .map(([, run]) => run(true));
    const outcomes = await Promise.allSettled(calls);
    expect(new Set(outcomes.map(({ status }) => status))).to.deep.equal(new Set(['rejected']));
  });

  it('may hold unset values, typed arrays, frozen objects and fractions', () => {
    const request = Object.freeze({
      ...P1,
      degree: null,
      space: undefined,
      unheardOf: undefined,
      at: Object.freeze([Float64Array.of(0.5, 0.25), [new Fraction(1, 3), 0]]),
      derivative: Uint8Array.of(0, 0),
    });
    expect(api.renderTable(api.elementTable('values', request), 'csv')).to.equal(
      '1/4,1/2,1/4\n2/3,1/3,0',
    );
    expect(api.checkTable([Float64Array.of(0.5, 2)], [['1/2', 2n]]).ok).to.equal(true);
    expect(['1/2', '2/8'].map(api.toDouble)).to.deep.equal([0.5, 0.25]);
    expect(['claim c: 1 = 1'].flatMap(api.verify)[0].verdict).to.equal('proved');
  });

  it("may take its options from an instance of the caller's class", () => {
    class Job {
      stages = [];
      family = 'lagrange';
      get cell() {
        return 'interval';
      }
      progress(stage) {
        this.stages.push(stage);
      }
    }
    const job = new Job();
    expect(api.deriveBasis(job).functions).to.have.length(2);
    expect(job.stages).to.include('deriving the basis');
  });

  it('may pass a result on as options', () => {
    const basis = api.deriveBasis({ ...P1, degree: 2, numbering: 'gmsh' });
    expect(api.deriveBasis(basis.element)).to.deep.equal(basis);
    const rule = api.quadratureRule({ family: 'jacobi', alpha: '1/2', points: 3 });
    expect(api.quadratureRule(rule)).to.deep.equal(rule);
    expect(Number(api.lebesgueConstant(api.readNodes('-1\n0\n1', 'nodes')).lower)).to.be.closeTo(
      1.25,
      1e-8,
    );
  });
});

describe('a result', () => {
  it('survives JSON.stringify', async () => {
    const mesh = api.createMesh(
      [
        [0, 0],
        [new Fraction(1, 3), 0],
        [0, '1/7'],
      ],
      [[0, 1, 2]],
    );
    const onSquare = { f: 1, mesh: 'kuhn', n: 2, tolerance: '1/2' };
    const results = {
      mesh,
      vertices: [
        mesh.exactVertex(1),
        api.meshFamily(mesh, { shear: '1/3' }).build(2).exactVertex(4),
      ],
      expression: api.parseExpression('2/3 + 0.5*x'),
      evaluation: api.evaluate('1/3'),
      claims: api.verify('claim c: n^2 = n for n'),
      basis: api.deriveBasis({ family: 'morley', cell: 'triangle', vertices: '0,0 h,0 0,1' }),
      table: api.elementTable('mass', P1),
      floats: api.readTable('1/3 sqrt(2)\n0.5 2'),
      exact: api.readExactTable('{"formatVersion": 1, "rows": [["1/3", "sqrt(2)"]]}'),
      tableCheck: api.checkTable([[0.3, 1]], [['1/3', 1]]),
      ruleCheck: api.checkRule([[1 / 3, 1 / 3, 1]], 'triangle'),
      constant: api.encloseConstant({ theta: 'pi/2' }, { tolerance: 0.1 }),
      estimate: api.estimateConstant({ theta: 'pi/2' }, { subdivisions: 2 }),
      polynomial: api.polynomialLowerBound({ theta: 'pi/2' }, { degree: 2 }),
      sweep: await api.sweepConstant({ step: 1, window: '0,0 1,1', tolerance: 0.1 }),
      report: api.inspectMesh(mesh, { check: 'uniform' }),
      poisson: api.poissonStudy({ u: 'x^2*y', n: [2], exact: true }),
      li: api.liStudy({ n: [1], exact: true }),
      nedelec: api.nedelecStudy({ field: 'y,x', n: [1] }),
      value: api.encloseValue({ ...onSquare, at: '1/2,1/2' }),
      error: api.encloseError(onSquare),
      fujita: [api.fujitaValue({ ...onSquare, at: '1/2,1/2' }), api.fujitaError(onSquare)],
      interpolation: api.interpolationStudy('nodal', { u: 'x*y', n: [1], exact: true }),
      nodes: api.readNodes('1/3\n0.5', 'nodes'),
      lebesgue: ['interval', 'triangle'].map((cell) =>
        api.lebesgueConstant({ nodes: 'equispaced', degree: 2, cell, tolerance: 0.1 }),
      ),
      inverse: api.inverseEstimate({ estimate: 'markov', degree: 2 }),
    };
    for (const [name, result] of Object.entries(results)) {
      expect(() => JSON.stringify(result), name).not.to.throw();
    }
    expect(stored(results.vertices[0])).to.deep.equal(['1/3', '0']);
    expect(api.toRational('-2/6')).to.be.instanceOf(Fraction);
  });

  it('can be used again after JSON.parse', () => {
    const table = stored(api.elementTable('mass', { family: 'lagrange', cell: 'interval' }));
    expect(api.renderTable(table, 'csv')).to.equal('1/3,1/6\n1/6,1/3');
    expect(api.checkTable(stored(api.readTable('1/3 1/6\n1/6 1/3')), table).ok).to.equal(true);
    expect(api.renderBasis(stored(api.deriveBasis(TRIPLE)), 'text')).to.contain('phi_1 = x\n');
  });

  it('gives the plot of its request', async () => {
    for (const request of [
      TRIPLE,
      { family: 'morley', cell: 'triangle', vertices: '0,0 1,0 1/2,sqrt(3)/2' },
      { family: 'nedelec', cell: 'triangle' },
    ]) {
      // Clip paths are numbered as they are made.
      const plot = async (input) => (await api.plotBasis(input)).replace(/clip-\d+/g, '');
      expect(await plot(api.deriveBasis(request))).to.equal(await plot(request));
    }
  });

  it('gives the text of its rule, and source code in full precision', () => {
    const radau = (end) => api.quadratureRule({ family: 'radau', points: 2, digits: 3, end });
    expect(api.renderQuadratureRule(radau('left'), 'csv')).to.equal(
      'x,weight\n-1.00,0.500\n0.333,1.50',
    );
    expect(api.renderQuadratureRule(radau('right'), 'python')).to.contain(`[${-1 / 3}, 1.5],`);
    const centroid = api.cellQuadratureRule({ cell: 'triangle', degree: 1, digits: 2 });
    expect(api.renderQuadratureRule(centroid, 'csv')).to.equal('x,y,weight\n0.33,0.33,0.50');
  });
});
