import { toDecimalBounds } from '../../../algebra/rationals/decimal.js';
import { rational } from '../../../algebra/rationals/rational.js';
import { build, type Expression } from '../../../expression/syntax.js';
import type { Variable } from '../../claim.js';
import { equation } from '../inequality.js';
import type { ProofStep } from '../method.js';
import type { Cover, Neighbourhood } from './cover.js';
import { written } from './models/constant.js';
import type { Model } from './models/model.js';
import { UNIT } from './models/scale.js';

const { add, call, divide, multiply, negate, number, power, subtract, variable } = build;

function writeMonomial(model: Model, h: Expression): Expression {
  const { monomial } = model.enclosure() ?? {};
  const { exponential, setting } = model.scale;
  const toPower = (units: number): Expression => power(h, number(rational(units, UNIT)));
  if (!monomial) return number(1);
  const factors = [toPower(monomial.power), power(negate(call('log', h)), number(monomial.log))];
  if (exponential && monomial.decay !== 0) {
    const exact = exponential.rate.times(rational(-monomial.decay, UNIT)).exact();
    const rate = exact ? written(setting, exact) : variable('c');
    factors.push(call('exp', divide(rate, toPower(-exponential.power))));
  }
  return multiply(factors);
}

function writeNeighbourhood({ at, side, model }: Neighbourhood, name: string): ProofStep {
  const h = variable(name === 'h' ? 't' : 'h');
  const step = side > 0 ? h : negate(h);
  const { lower, upper } = toDecimalBounds(model.signs().lower(), model.signs().upper(), 3);
  return [
    'For ',
    equation(variable(name), at ? add([at, step]) : divide(number(side), h)),
    ' with positive ',
    { left: h, relation: '<=', right: number(model.scale.width) },
    ', a Taylor model shows that D is ',
    writeMonomial(model, h),
    ` times a number between ${lower} and ${upper}.`,
  ];
}

/** @param sides The two expressions whose difference the cover shows not to be negative. */
export function explainCover(
  cover: Cover,
  { name, isInteger }: Variable,
  sides: readonly Expression[],
): ProofStep[] {
  const pieces = `${cover.pieces} ${isInteger ? 'intervals and single integers' : 'intervals'}`;
  return [
    ['Let ', equation(variable('D'), subtract(sides[0], sides[1])), '.'],
    ...cover.neighbourhoods.map((piece) => writeNeighbourhood(piece, name)),
    ...cover.points.flatMap(({ at, proof }): ProofStep[] => [
      ['At ', equation(variable(name), at), ' the claim is checked by itself.'],
      ...proof.steps,
    ]),
    ...(cover.pieces > 0
      ? [[`Taylor models in ball arithmetic show the sign of D on ${pieces} that cover the rest.`]]
      : []),
  ];
}
