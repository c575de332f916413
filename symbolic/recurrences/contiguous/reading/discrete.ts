// The functions that are defined by cases. The region is cut until one case holds on all of it.
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { floor, rational } from '../../../algebra/rationals/rational.js';
import { unsupported } from '../../../expression/exact/conditions.js';
import type { Call } from '../../../expression/syntax.js';
import { asCount, Form } from '../forms/form.js';
import { plus, withoutConstant } from '../regions/inequalities.js';
import type { Region } from '../regions/region.js';
import { readIndex, type Scope } from './scope.js';

function roundedDown(region: Region, value: Polynomial): Polynomial {
  const moving = withoutConstant(value);
  if (!region.isWhole(moving)) throw unsupported('only integer variables may be rounded');
  return plus(moving, floor(value.constantTerm()));
}

function larger(region: Region, a: Polynomial, b: Polynomial): Polynomial {
  return region.isAtLeast(a.sub(b), 0) ? a : b;
}

function remainder(region: Region, value: Polynomial, modulus: Polynomial): Polynomial {
  const size = asCount(modulus) ?? 0;
  if (size <= 0 || !region.isWhole(value)) throw unsupported('a modulus must be a given number');
  return value.sub(roundedDown(region, value.scale(rational(1, size))).scale(size));
}

const truth = (isTrue: boolean): Polynomial => Polynomial.constant(Number(isTrue));

type ByCases = (region: Region, a: Polynomial, b: Polynomial) => Polynomial;

const FUNCTIONS: ReadonlyMap<string, ByCases> = new Map<string, ByCases>([
  ['floor', roundedDown],
  ['ceil', (region, a) => roundedDown(region, a.neg()).neg()],
  ['mod', remainder],
  ['max', larger],
  ['min', (region, a, b) => larger(region, a.neg(), b.neg()).neg()],
  ['abs', (region, a) => larger(region, a, a.neg())],
  ['kronecker', (region, a, b) => truth(region.isZero(a.sub(b)))],
  ['sign', (region, a) => truth(region.isAtLeast(a, 0)).sub(truth(region.isAtLeast(a.neg(), 0)))],
]);

function holds(scope: Scope, { name: relation, args }: Call): boolean {
  const { region } = scope;
  const gap = readIndex(scope, args[0]).sub(readIndex(scope, args[1]));
  if (relation === '=' || relation === '!=') return region.isZero(gap) === (relation === '=');
  const isAtLeast = region.isAtLeast(['>=', '<'].includes(relation) ? gap : gap.neg(), 0);
  return isAtLeast === relation.endsWith('=');
}

export function isDefinedByCases(name: string): boolean {
  return name === 'if' || FUNCTIONS.has(name);
}

/** Undefined for any other function. */
export function readByCases(scope: Scope, { name, args }: Call): Form | undefined {
  if (name === 'if') return scope.read(args[holds(scope, args[0] as Call) ? 1 : 2]);
  const meaning = FUNCTIONS.get(name);
  if (!meaning) return undefined;
  const [a, b] = args.map((arg) => readIndex(scope, arg));
  return Form.of(meaning(scope.region, a, b));
}
