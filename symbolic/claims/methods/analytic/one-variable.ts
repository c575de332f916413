import { ceiling, floor, Q, rational } from '../../../algebra/rationals/rational.js';
import { InputError } from '../../../base/errors.js';
import { build, isCallOf, type Expression } from '../../../expression/syntax.js';
import { findNode, freeNames } from '../../../expression/variables.js';
import { attempt } from '../../attempt.js';
import type { Bound, Variable } from '../../claim.js';
import { Setting } from '../../domain.js';
import { lazyProof } from '../../proofs.js';
import { comparisonOf, type Inequality } from '../inequality.js';
import type { Proof, ProofContext } from '../method.js';
import { Cover, Violation } from './cover.js';
import { explainCover } from './explain.js';
import { Compiler } from './models/compile.js';
import { ballOf, Constant } from './models/constant.js';

function coverReals(cover: Cover, { lower, upper }: Variable, setting: Setting): void {
  const [low, high] = [lower, upper].map((end) => end && Constant.from(setting, end.at).ball);
  for (const end of [lower, upper]) if (end && !end.isOpen) cover.point(end.at);
  const length = low && high && high.sub(low);
  if (length && length.sign() !== 1) throw new InputError('unsupported', 'a range has no interior');
  cover.probe(
    [rational(3, 11), rational(6, 7)].map((step, index) => {
      if (low) return low.add((length ?? ballOf(1)).mul(step)).midpoint();
      return high ? high.sub(step).midpoint() : Q.mul(step, rational(2 * index - 1));
    }),
  );
  const room = Q.pow(rational(2), BigInt(Math.min(0, (length?.magnitude() ?? 1) - 1)));
  // The pieces at infinity must not reach a finite end, beyond which the claim may be false.
  const size = Math.max(0, (low ?? high)?.magnitude() ?? 0);
  const far = Q.pow(rational(2), BigInt(-size));
  const from = lower ? cover.beside(lower.at, 1, room) : cover.beside(undefined, -1, far);
  const to = upper ? cover.beside(upper.at, -1, room) : cover.beside(undefined, 1, far);
  cover.reals(from, to);
}

function coverIntegers(
  cover: Cover,
  lower: Bound,
  upper: Bound | undefined,
  setting: Setting,
): void {
  const [low, high] = [lower, upper].map((end) => end && Constant.from(setting, end.at).ball);
  if (!low) return;
  const before = lower.isOpen ? floor(low.lower()) : ceiling(low.lower()) - 1n;
  if (high) {
    cover.integers(before, upper?.isOpen ? ceiling(high.upper()) - 1n : floor(high.upper()));
    return;
  }
  const far = Q.pow(rational(2), BigInt(-Math.max(0, low.magnitude())));
  const edge = cover.beside(undefined, 1, far, (failing) => cover.integers(before, floor(failing)));
  cover.integers(before, floor(edge));
}

/** Whether a side may grow or fall faster than every power. */
function isSteep(side: Expression): boolean {
  const isSteepNode = (node: Expression): boolean =>
    isCallOf(node, 'factorial', 'gamma', 'binomial', 'product') ||
    (node.kind === 'power' && freeNames(node.exponent).length > 0);
  return findNode(side, isSteepNode) !== undefined;
}

/**
 * Proves an inequality in one variable, whose range has constant ends, by Taylor models of the
 * difference of the sides or of their logarithms. Throws an InputError if it cannot.
 */
export function proveByModels(
  inequality: Inequality,
  variable: Variable,
  context: ProofContext,
): Proof {
  const { larger, smaller, isStrict } = inequality;
  const { name, isInteger, lower, upper } = variable;
  const setting = new Setting([]);
  const compiler = new Compiler(setting, { name, isInteger: isInteger && lower !== undefined });
  const proveWith = (sides: readonly Expression[]): Proof => {
    const [first, second] = sides.map((side) => compiler.value(side));
    const cover = new Cover({
      setting,
      isStrict,
      value: (x) => first(x).sub(second(x)),
      proveAt: (fixed) =>
        context.prove(comparisonOf(inequality), [{ name, isInteger: false, fixed }]),
      suspect: (point) => context.suspect({ [name]: point }),
    });
    if (isInteger && lower) coverIntegers(cover, lower, upper, setting);
    else coverReals(cover, variable, setting);
    const hasGamma = sides.some((side) =>
      findNode(
        side,
        (node) => isCallOf(node, 'factorial', 'gamma', 'binomial') && freeNames(node).length > 0,
      ),
    );
    const methods = [
      'Taylor models',
      ...(hasGamma ? ["Stirling's series"] : []),
      ...(compiler.sums.size > 0 ? ['asymptotic summation'] : []),
    ];
    return lazyProof(methods, () => explainCover(cover, variable, sides));
  };
  const sides = [larger, smaller];
  const logarithms = sides.map((side) => build.call('log', side));
  const [first, second] = sides.some(isSteep) ? [logarithms, sides] : [sides, logarithms];
  const proof = attempt(() => proveWith(first));
  if (proof instanceof Violation) throw proof;
  return proof instanceof InputError ? proveWith(second) : proof;
}
