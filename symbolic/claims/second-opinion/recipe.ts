import { binomial, factorial } from '../../algebra/rationals/integer.js';
import {
  ceiling,
  floor,
  numerator,
  rational,
  rationalToText,
  type Rational,
} from '../../algebra/rationals/rational.js';
import { unsupported } from '../../expression/exact/conditions.js';
import { build, type Call, type Expression } from '../../expression/syntax.js';
import { toRational, tryRational } from '../../expression/to-algebra.js';
import { freeVariables } from '../../expression/variables.js';

/** Text with holes, which the results of steps fill. None of it was typed by a user. */
export type Recipe = readonly (string | Step)[];

/** What a referee computes by its own means. */
export type Step =
  | { readonly op: 'diff'; readonly body: Recipe; readonly variable: string }
  | {
      readonly op: 'subs';
      readonly body: Recipe;
      readonly variable: string;
      readonly value: Recipe;
    }
  | {
      readonly op: 'integrate';
      readonly body: Recipe;
      readonly variable: string;
      readonly lower: Recipe;
      readonly upper: Recipe;
    };

/** Pieces of one recipe; a referee would not finish a longer one in time. */
const MOST_PIECES = 20_000;

type Scope = ReadonlyMap<string, Rational | Recipe>;

const isRecipe = (value: Rational | Recipe): value is Recipe => Array.isArray(value);
const constant = (value: Rational): Recipe => [`(${rationalToText(value)})`];

function joined(parts: readonly Recipe[], operator: string, empty: string): Recipe {
  if (parts.length === 0) return [empty];
  return ['(', ...parts.flatMap((part, index) => (index > 0 ? [operator, ...part] : part)), ')'];
}

/** Writes expressions out in full brackets, with sums unrolled and every variable renamed. */
export class RecipeWriter {
  /** The user's name for each generated one. */
  readonly names = new Map<string, string>();
  /** Whether there is an integral, a derivative or a named polynomial to recompute. */
  hasWork = false;
  private pieces = 0;
  private boundCount = 0;

  write(node: Expression, scope: Scope): Recipe {
    if (++this.pieces > MOST_PIECES) throw unsupported('too long for a referee');
    const all = (nodes: readonly Expression[]): Recipe[] =>
      nodes.map((child) => this.write(child, scope));
    switch (node.kind) {
      case 'number':
        return constant(node.value);
      case 'pi':
        return ['pi'];
      case 'variable':
      case 'indexed':
        return this.lookUp(this.nameOf(node, scope), scope);
      case 'negate':
        return joined([['(-1)'], ...all([node.operand])], '*', '');
      case 'add':
        return joined(all(node.terms), '+', '0');
      case 'multiply':
        return joined(all(node.factors), '*', '1');
      case 'divide':
        return joined(all([node.dividend, node.divisor]), '/', '');
      case 'power':
        return joined(
          [this.write(node.base, scope), constant(this.given(node.exponent, scope))],
          '^',
          '',
        );
      case 'call':
        return this.call(node, scope);
    }
  }

  /** A count, index or exponent, which we work out ourselves. */
  private given(node: Expression, scope: Scope): Rational {
    const bound = freeVariables(node).reduce((body, name) => {
      const value = scope.get(name);
      if (!value || isRecipe(value)) throw unsupported(`${name} has no given value`);
      return build.call('subs', body, build.variable(name), build.number(value));
    }, node);
    return toRational(bound);
  }

  private integer(node: Expression, scope: Scope): number {
    return Number(numerator(this.given(node, scope)));
  }

  private nameOf(node: Expression, scope: Scope): string {
    const { name } = node as { name: string };
    return node.kind === 'indexed' ? `${name}[${this.integer(node.index, scope)}]` : name;
  }

  private lookUp(name: string, scope: Scope): Recipe {
    const value = scope.get(name);
    if (value) return isRecipe(value) ? value : constant(value);
    const known = [...this.names].find(([, original]) => original === name)?.[0];
    if (known) return [known];
    const generated = `v${this.names.size}`;
    this.names.set(generated, name);
    return [generated];
  }

  private derivative(body: (variable: string) => Recipe, order: number, at: Recipe): Recipe {
    const variable = `w${this.boundCount++}`;
    let result = body(variable);
    for (let done = 0; done < order; done++) result = [{ op: 'diff', body: result, variable }];
    this.hasWork = true;
    return [{ op: 'subs', body: result, variable, value: at }];
  }

  private integral(body: (variable: string) => Recipe, lower: Recipe, upper: Recipe): Recipe {
    const variable = `w${this.boundCount++}`;
    this.hasWork = true;
    return [{ op: 'integrate', body: body(variable), variable, lower, upper }];
  }

  private call(node: Call, scope: Scope): Recipe {
    const { name, args } = node;
    const bodyAt = (value: Rational | Recipe): Recipe =>
      this.write(args[0], new Map(scope).set(this.nameOf(args[1], scope), value));
    const argument = (index: number): Recipe => this.write(args[index], scope);
    switch (name) {
      case 'sum':
      case 'product': {
        const lower = Number(ceiling(this.given(args[2], scope)));
        const upper = Number(floor(this.given(args[3], scope)));
        const length = Math.min(Math.max(0, upper - lower + 1), MOST_PIECES);
        const terms = Array.from({ length }, (_, step) => bodyAt(rational(lower + step)));
        return name === 'sum' ? joined(terms, '+', '0') : joined(terms, '*', '1');
      }
      case 'subs':
        return bodyAt(tryRational(args[2]) ?? argument(2));
      case 'diff':
        return this.derivative(
          (x) => bodyAt([x]),
          args.length > 2 ? this.integer(args[2], scope) : 1,
          argument(1),
        );
      case 'integrate':
        return this.integral((x) => bodyAt([x]), argument(2), argument(3));
      case 'integrate_simplex':
        return this.overSimplex(node, scope, 1, ['1']);
      case 'legendre':
      case 'chebyshev':
      case 'jacobi':
        return this.polynomial(
          name,
          this.integer(args[0], scope),
          args.slice(1).map((arg) => this.write(arg, scope)),
        );
      case 'sqrt':
        // nerdamer takes sqrt(1/6)^2 for 6, but gets the power right.
        return ['((', ...argument(0), ')^(1/2))'];
      case 'sin':
      case 'cos':
      case 'tan':
      case 'exp':
      case 'log':
      case 'abs':
        return [`${name}(`, ...argument(0), ')'];
      default:
        return constant(this.given(node, scope));
    }
  }

  /** As an iterated integral; `rest` is 1 minus the coordinates before `axis`. */
  private overSimplex(node: Call, scope: Scope, axis: number, rest: Recipe): Recipe {
    const family = this.nameOf(node.args[1], scope);
    if (axis > this.integer(node.args[2], scope))
      return this.write(node.args[0], new Map(scope).set(`${family}[0]`, rest));
    const inner = (x: string): Recipe =>
      this.overSimplex(
        node,
        new Map(scope).set(`${family}[${axis}]`, [x]),
        axis + 1,
        joined([rest, [x]], '-', ''),
      );
    return this.integral(inner, ['0'], rest);
  }

  /** By Rodrigues' formula or an explicit sum, and so not by the recurrence that we use. */
  private polynomial(name: string, n: number, args: readonly Recipe[]): Recipe {
    if (n > 100) throw unsupported('too long for a referee');
    this.hasWork = true;
    const x = args[args.length - 1];
    const raised = (base: Recipe, power: number): Recipe =>
      power === 0 ? ['1'] : ['((', ...base, `)^(${power}))`];
    if (name === 'legendre') {
      return this.derivative((t) => [`(((${t}^2)-1)^(${n}))/(${factorial(n) << BigInt(n)})`], n, x);
    }
    const choose = (top: Recipe, k: number): Recipe => [
      ...joined(
        Array.from({ length: k }, (_, i) => ['(', ...top, `+(${n - i}))`]),
        '*',
        '1',
      ),
      `/(${factorial(k)})`,
    ];
    const term = (k: number): Recipe[] =>
      name === 'chebyshev'
        ? [[`(${binomial(n, 2 * k)})`], raised([...raised(x, 2), '-1'], k), raised(x, n - 2 * k)]
        : [
            choose(args[0], n - k),
            choose(args[1], k),
            raised(['(', ...x, '-1)/2'], k),
            raised(['(', ...x, '+1)/2'], n - k),
          ];
    const length = name === 'chebyshev' ? Math.floor(n / 2) + 1 : n + 1;
    return joined(
      Array.from({ length }, (_, k) => joined(term(k), '*', '')),
      '+',
      '0',
    );
  }
}
