import { lcm } from '../../../algebra/rationals/integer.js';
import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import type { Value } from '../../../expression/exact/atoms.js';
import { children, isCallOf, type Expression } from '../../../expression/syntax.js';
import { freeNames, isBinder } from '../../../expression/variables.js';
import { Setting } from '../../domain.js';
import { plainValue } from './models/constant.js';

/** A period of expressions that hold the variable only in trigonometric functions of c·x + d. */
export function periodOf(sides: readonly Expression[], name: string): Expression | undefined {
  const setting = new Setting([]);
  const { atoms } = setting.session;
  const slopes: Value[] = [];
  const slopeOf = (argument: Expression): Value | undefined => {
    const value = plainValue(setting, argument);
    if (!value || atoms.in(value).some(({ variables }) => variables.size > 0)) return undefined;
    const slope = value.derivative(name);
    return atoms.isConstant(slope) && !slope.isZero() ? slope : undefined;
  };
  const isPeriodic = (node: Expression): boolean => {
    if (!freeNames(node).includes(name)) return true;
    const slope = isCallOf(node, 'sin', 'cos', 'tan', 'cot') && slopeOf(children(node)[0]);
    if (slope) slopes.push(slope);
    return (
      !!slope || (node.kind !== 'variable' && !isBinder(node) && children(node).every(isPeriodic))
    );
  };
  if (!sides.every(isPeriodic) || slopes.length === 0) return undefined;
  let turns = 1n;
  for (const slope of slopes) {
    const ratio = slope.div(slopes[0]).asRational();
    if (!ratio) return undefined;
    turns = lcm(turns, ratio.d);
  }
  const period = setting
    .value({ kind: 'pi' })
    .mul(RationalFunction.of(2n * turns))
    .div(slopes[0]);
  return setting.expression(setting.session.isKnown(period, 'positive') ? period : period.neg());
}
