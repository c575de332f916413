// Covers a range with pieces on each of which a model shows the sign of a function. The choice of
// the pieces is search. Only `Cover.holds` and the proofs at single points carry the proof.
import { UncertainError } from '../../../algebra/balls/ball.js';
import { ceiling, compare, floor, Q, rational } from '../../../algebra/rationals/rational.js';
import type { Rational } from '../../../algebra/rationals/rational.js';
import { InputError } from '../../../base/errors.js';
import { unsupported } from '../../../expression/exact/conditions.js';
import { printExpression } from '../../../expression/print.js';
import { build, type Expression } from '../../../expression/syntax.js';
import { attempt, orNothing } from '../../attempt.js';
import type { Setting } from '../../domain.js';
import type { Proof } from '../method.js';
import { ANALYTIC_LIMITS } from './limits.js';
import { Constant } from './models/constant.js';
import { Cancelled, Model } from './models/model.js';
import type { ModelFunction } from './models/partial-sums.js';
import { powerOfH, Scale } from './models/scale.js';
import { simplePoints } from './points.js';

/** The orders of the models at a special point, and the numbers of halvings of their width. */
const ORDERS = [6, 11, ANALYTIC_LIMITS.order];
const HALVINGS = [1, 2, 3, 4, 5, 6, 7, 9, 12, 16, 24, 32, 48, 64];

const NARROWEST = rational(1n, 2n ** 70n);
const [TWO, LOOKAHEAD] = [rational(2), rational(32)];

export interface Target {
  readonly setting: Setting;
  readonly value: ModelFunction;
  readonly isStrict: boolean;
  /** Proves the claim at one point by other means. */
  proveAt(point: Expression): Proof | undefined;
  suspect(point: Expression): void;
}

/** The piece x = at + side · h, or without `at` the piece x = side / h, for 0 < h ≤ the width. */
export interface Neighbourhood {
  readonly at?: Expression;
  readonly side: 1 | -1;
  readonly model: Model;
}

/** The claim fails, or is about to: no other form of it is worth a try. */
export class Violation extends InputError {
  constructor(message: string) {
    super('unsupported', message);
  }
}

export class Cover {
  readonly neighbourhoods: Neighbourhood[] = [];
  readonly points: { at: Expression; proof: Proof }[] = [];
  /** How many ordinary pieces and integers a model has settled. */
  pieces = 0;
  private readonly probed = new Set<string>();
  private effort: number = ANALYTIC_LIMITS.pieces;
  private order = ORDERS[0];

  constructor(private readonly target: Target) {}

  private holds(model: Model | InputError): boolean {
    if (model instanceof InputError) return false;
    const [least] = model.signs().ends();
    return least.sign() === 1 || (least.sign() === 0 && !this.target.isStrict);
  }

  private modelOn(width: Rational, order: number, x: (scale: Scale) => Model): Model | InputError {
    return attempt(() => {
      const model = this.target.value(x(new Scale(this.target.setting, width, order)));
      model.signs();
      return model;
    });
  }

  private valueAt(point: Constant): Model | InputError {
    return this.modelOn(NARROWEST, this.order, (scale) => Model.constant(scale, point));
  }

  private static isNegative(model: Model | InputError): boolean {
    return model instanceof Model && model.signs().sign() === -1;
  }

  private violation(point: Expression, message = 'the inequality seems to fail'): Violation {
    this.target.suspect(point);
    return new Violation(message);
  }

  /** Ends the search early if the function is negative at a sample, or seems to be 0 at all. */
  probe(samples: readonly Rational[]): void {
    const models = samples.map((at) => this.valueAt(new Constant(Constant.of(at).ball)));
    const failing = samples.find((_, index) => Cover.isNegative(models[index]));
    if (failing) throw this.violation(build.number(failing));
    if (models.every((model) => model instanceof Model && !model.signs().sign()))
      throw unsupported('the sides seem to be equal');
  }

  point(at: Expression): void {
    if (this.points.length >= ANALYTIC_LIMITS.points)
      throw unsupported('the sides meet at too many points');
    const proof = this.target.proveAt(at);
    if (!proof) throw this.violation(at, 'the inequality is not shown at a single point');
    this.points.push({ at, proof });
  }

  /** The widest model found on one side of a point or of infinity that has one sign. */
  private signedModel(centre: Constant | undefined, side: 1 | -1, room: Rational): Model {
    const x = (scale: Scale): Model =>
      Model.constant(scale, side, powerOfH(centre ? 1 : -1)).plus(centre ?? 0);
    for (let [level, step] = [0, 0]; step < HALVINGS.length;) {
      const width = Q.div(room, rational(2n ** BigInt(HALVINGS[step])));
      const model = this.modelOn(width, ORDERS[level], x);
      if (model instanceof Model && (this.holds(model) || Cover.isNegative(model))) {
        if (centre) this.order = Math.max(this.order, ORDERS[level]);
        return model;
      }
      if (model instanceof InputError && !(model instanceof UncertainError)) throw model;
      const isSpent =
        model instanceof Model ? model.terms.length === 0 : model instanceof Cancelled;
      if (isSpent && level + 1 < ORDERS.length) level++;
      else step += isSpent ? 4 : 1;
    }
    throw unsupported(`no expansion shows the sign near ${centre ? 'a point' : 'infinity'}`);
  }

  /**
   * Covers one side of a point, or of infinity, and returns a rational up to which it reaches. If
   * the function is negative towards infinity, `beforeFailing` may look for an earlier failure.
   */
  beside(
    at: Expression | undefined,
    side: 1 | -1,
    room: Rational,
    beforeFailing?: (edge: Rational) => void,
  ): Rational {
    const centre = at && Constant.from(this.target.setting, at);
    const model = this.signedModel(centre, side, room);
    const { width } = model.scale;
    let edge = Q.div(rational(side), width);
    if (centre) {
      const grid = Q.div(width, rational(8));
      const steps = centre.ball.div(grid).add(8 * side);
      edge = Q.mul(grid, rational(side > 0 ? floor(steps.lower()) : ceiling(steps.upper())));
    }
    if (!this.holds(model)) {
      beforeFailing?.(edge);
      throw this.violation(
        build.number(edge),
        `the inequality fails near ${at ? 'a point' : 'infinity'}`,
      );
    }
    this.neighbourhoods.push({ at, side, model });
    return edge;
  }

  /** Whether a model shows the sign on (from, from + width]. */
  private settles(from: Rational, width: Rational): boolean {
    if (this.effort-- <= 0 || compare(width, NARROWEST) < 0)
      throw unsupported('the sides come too close for Taylor models');
    const start = new Constant(Constant.of(from).ball);
    const x = (scale: Scale): Model => Model.constant(scale, 1, powerOfH(1)).plus(start);
    const isSettled = this.holds(this.modelOn(width, this.order, x));
    if (isSettled) this.pieces++;
    return isSettled;
  }

  /** A simple point of (from, to] at which the function seems to be 0 or not smooth. */
  private contactIn(from: Rational, to: Rational): Expression | undefined {
    for (const at of simplePoints(from, to)) {
      const key = printExpression(at);
      if (this.probed.has(key)) continue;
      const ball = orNothing(() => Constant.from(this.target.setting, at).ball);
      if (!ball || ball.sub(from).sign() !== 1 || ball.sub(to).sign() === 1) continue;
      this.probed.add(key);

      const model = this.valueAt(new Constant(ball));
      if (Cover.isNegative(model)) throw this.violation(at);
      if (model instanceof InputError || model.signs().sign() !== 1) return at;
    }
    return undefined;
  }

  /** Covers the real numbers of (from, to]. */
  reals(from: Rational, to: Rational): void {
    for (let [at, width] = [from, rational(1, 4)]; compare(at, to) < 0;) {
      width = Q.min(width, Q.sub(to, at));
      const next = Q.add(at, width);
      if (this.settles(at, width)) {
        [at, width] = [next, Q.mul(width, TWO)];
        continue;
      }
      // Pieces shrink on the way to a contact and never reach it, so we look further ahead too.
      const ahead = Q.min(to, Q.add(at, Q.mul(width, LOOKAHEAD)));
      const contact = this.contactIn(at, ahead) ?? this.contactIn(at, next);
      if (contact) {
        this.point(contact);
        const [before, after] = ([-1, 1] as const).map((side) => this.beside(contact, side, Q.one));
        this.reals(at, before);
        at = after;
      } else width = Q.div(width, TWO);
    }
  }

  /** Covers the integers of (from, to]. */
  integers(from: bigint, to: bigint): void {
    for (let [at, width] = [from, 1n]; at < to;) {
      if (width > to - at) width = to - at;
      if (width === 1n) this.integer(at + 1n);
      if (width === 1n || this.settles(rational(at), rational(width)))
        [at, width] = [at + width, 2n * width];
      else width /= 2n;
    }
  }

  private integer(n: bigint): void {
    const model = this.valueAt(new Constant(Constant.of(n).ball));
    if (this.holds(model)) this.pieces++;
    else if (Cover.isNegative(model))
      throw this.violation(build.number(n), `enclosures show that the inequality fails at ${n}`);
    else this.point(build.number(n));
  }
}
