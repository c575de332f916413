import { withTimeLimit } from '../../base/limits.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { rational, rationalToText, type Rational } from '../../algebra/rationals/rational.js';
import type { Value } from '../../expression/exact/atoms.js';
import { parseExpression } from '../../expression/parse.js';
import { printExpression } from '../../expression/print.js';
import type { Expression } from '../../expression/syntax.js';
import { orNothing } from '../attempt.js';
import type { Claim, Domain } from '../claim.js';
import { Setting } from '../domain.js';
import { samplePoint } from '../refuting/samples.js';
import { readClaims } from '../reading/read-claims.js';
import { RecipeWriter, type Recipe } from './recipe.js';

export const REFEREES = ['nerdamer', 'algebrite'] as const;

export type Referee = (typeof REFEREES)[number];

/** Has a referee work out a recipe. Resolves to its printed result, or undefined if it fails or is too slow. */
export type RefereeRunner = (referee: Referee, recipe: Recipe) => Promise<string | undefined>;

export interface Opinion {
  readonly opinion: 'agree' | 'disagree' | 'no answer';
  readonly detail: string;
}

/** Seconds for our own side of one comparison. */
const OWN_SECONDS = 5;

/** With more indeterminates than this a referee runs out of time, so they get values too. */
const MOST_INDETERMINATES = 3;

interface Task {
  readonly recipe: Recipe;
  readonly where: string;
  judge(answer: string): Opinion['opinion'];
}

function judge(
  setting: Setting,
  ours: Value,
  names: ReadonlyMap<string, string>,
  answer: string,
): Opinion['opinion'] {
  const { session } = setting;
  const bindings = new Map(
    [...names].map(([generated, name]) => [generated, RationalFunction.variable(name)]),
  );
  // Both referees print the number e as a name.
  bindings.set('e', setting.value(parseExpression('exp(1)')));
  const theirs = setting.value(parseExpression(answer), bindings);
  const gap = session.reduce(theirs.sub(ours));
  if (gap.isZero()) return 'agree';
  const isPlain = session.atoms.in(ours).length + session.atoms.in(theirs).length === 0;
  if (!session.atoms.isConstant(gap)) return isPlain ? 'disagree' : 'no answer';
  // nerdamer turns roots and long fractions into doubles, so a tiny gap is its rounding.
  const allowance = ours.mul(ours).scale(rational(1n, 10n ** 18n));
  const isRounded =
    session.atoms.isConstant(ours) &&
    session.isKnown(session.reduce(allowance.sub(gap.mul(gap))), 'positive');
  return isRounded ? 'no answer' : 'disagree';
}

function taskFor(side: Expression, point: Domain): Task | undefined {
  const setting = new Setting(point);
  const scope = new Map<string, Rational>();
  for (const [name, value] of setting.bindings) {
    const exact = value.asRational();
    if (!exact) return undefined;
    scope.set(name, exact);
  }
  let writer = new RecipeWriter();
  let recipe = writer.write(side, scope);
  if (!writer.hasWork) return undefined;
  let ours = setting.value(side);
  const values = point.map(
    ({ name, fixed }) => `${name} = ${printExpression(fixed as Expression)}`,
  );
  if (writer.names.size > MOST_INDETERMINATES && setting.session.atoms.in(ours).length === 0) {
    // Squares, since points with evenly spaced coordinates would lie on a line.
    const given = [...writer.names.values()].map(
      (name, k) => [name, rational((k + 1) ** 2)] as const,
    );
    writer = new RecipeWriter();
    recipe = writer.write(side, new Map([...scope, ...given]));
    ours = RationalFunction.of(ours.evaluate(Object.fromEntries(given)));
    values.push(...given.map(([name, value]) => `${name} = ${rationalToText(value)}`));
  }
  return {
    recipe,
    where: values.length > 0 ? ` at ${values.join(', ')}` : '',
    judge: (answer) =>
      orNothing(() =>
        withTimeLimit(OWN_SECONDS, () => judge(setting, ours, writer.names, answer)),
      ) ?? 'no answer',
  };
}

/** The sides that hold an integral, a derivative or a named polynomial, at two small points. */
function tasksFor({ comparisons, domain }: Claim): Task[] {
  const points = (domain.length > 0 ? [1, 2, 0] : [0])
    .flatMap((step) => [
      orNothing(() =>
        samplePoint(
          domain,
          domain.map(() => step),
        ),
      ),
    ])
    .filter((point) => point !== undefined)
    .slice(0, 2);
  const sides = [comparisons[0].left, ...comparisons.map(({ right }) => right)];
  return points.flatMap((point) =>
    sides.flatMap(
      (side) => orNothing(() => withTimeLimit(OWN_SECONDS, () => taskFor(side, point))) ?? [],
    ),
  );
}

/** nerdamer rounds integers past 2^53 to doubles, and cancellation can magnify that at will. */
const mayBeRounded = (referee: Referee, answer: string): boolean =>
  referee === 'nerdamer' && /\d{16}/.test(answer);

async function consult(
  referee: Referee,
  tasks: readonly Task[],
  run: RefereeRunner,
): Promise<Opinion> {
  if (tasks.length === 0)
    return { opinion: 'no answer', detail: 'nothing that it could recompute' };
  let agreed = 0;
  for (const task of tasks) {
    const answer = await run(referee, task.recipe);
    // A referee that has failed once on this claim would most likely use up its time again.
    if (answer === undefined) break;
    const opinion = task.judge(answer);
    if (opinion === 'disagree' && !mayBeRounded(referee, answer))
      return { opinion, detail: `it finds ${answer.slice(0, 200)}${task.where}` };
    if (opinion === 'agree') agreed++;
  }
  return agreed > 0
    ? { opinion: 'agree', detail: `on ${agreed} of ${tasks.length} values` }
    : { opinion: 'no answer', detail: 'no exact result in time' };
}

/** Whether two other systems find the same values as we do. This never changes a verdict. */
export async function secondOpinion(
  claim: Claim,
  run: RefereeRunner,
): Promise<Record<Referee, Opinion>> {
  const tasks = tasksFor(claim);
  const [nerdamer, algebrite] = await Promise.all(
    REFEREES.map((referee) => consult(referee, tasks, run)),
  );
  return { nerdamer, algebrite };
}

/** The second opinion on each claim in the text of a claim file, in order. */
export async function secondOpinions(
  text: string,
  run: RefereeRunner,
): Promise<Record<Referee, Opinion>[]> {
  const opinions = [];
  for (const claim of readClaims(text).claims) opinions.push(await secondOpinion(claim, run));
  return opinions;
}
