// The name that a letter with its subscript has in our language.
import { build, type Expression } from '../../../expression/syntax.js';
import { hasScripts, isLetter, type Item } from '../layout/item.js';
import { indicesOf } from './application.js';
import { COUNTING_LETTERS, type Scope } from './scope.js';

/** `\varphi` is phi and `\ell` is l, unless the user or the formula keeps the two apart. */
function plainName(scope: Scope, { kind, text }: Item): string {
  if (scope.isKnown(text) || kind !== 'letter') return text;
  // As plain text, gamma(x) beside a variable gamma would be a product.
  if (text === 'gamma' && scope.usage.letters.has('Gamma')) return 'gamma_';
  if (text === 'ell') return scope.isKnown('l') && !scope.usage.letters.has('l') ? 'l' : text;
  const plain = /^var(epsilon|theta|kappa|rho|sigma|phi)/.test(text) ? text.slice(3) : text;
  return scope.usage.letters.has(plain) ? text : plain;
}

/** The item under its name in our language, of which the subscript may be a part, as in h_K. */
export function named(scope: Scope, item: Item): Item {
  const text = plainName(scope, item);
  const isLabel = item.sub?.every((part) => !hasScripts(part) && /^\w+$/.test(part.text));
  const label = isLabel ? item.sub?.map((part) => plainName(scope, part)).join('') : undefined;
  // Under \sum_k, the k of a_k runs, whatever else is called a_k.
  if (!label || (scope.isLocal(label) && !item.sub?.[0].font)) return { ...item, text };
  const spellings = [`${text}_${label}`, ...(/^\d+$/.test(label) ? [text + label] : [])];
  const known = spellings.find((name) => scope.isKnown(name));
  return known ? { ...item, text: known, sub: undefined } : { ...item, text };
}

/** The variable that a symbol without arguments stands for. */
export function variableOf(scope: Scope, given: Item): Expression {
  const item = named(scope, given);
  const { text: name, sub } = item;
  const place = scope.choices.placeOf(item);
  if (!sub) return { kind: 'variable', name, place };
  const isDeclared = scope.isVariable(`${name}[]`) || scope.parameters.includes(name);
  const [label] = sub.length === 1 && !hasScripts(sub[0]) ? sub : [];
  if (
    label &&
    /^\d+$/.test(label.text) &&
    !isDeclared &&
    (item.font === 'italic' || !scope.usage.families.has(name))
  )
    return { kind: 'variable', name: name + label.text, place };
  const runs = (part: Item): boolean =>
    scope.isKnown(part.text) ||
    COUNTING_LETTERS.includes(part.text) ||
    scope.usage.mainLetters.has(part.text);
  const isNamed =
    label &&
    (label.kind === 'word' ||
      label.kind === 'text' ||
      (isLetter(label) && (label.font || !runs(label))));
  const isLabel = isNamed && (label.font || (!isDeclared && !item.isBraced));
  const args = isLabel
    ? [build.variable(label.text)]
    : indicesOf(scope, item, sub.every((part) => isLetter(part)) ? sub.length : 1);
  if (args.length > 1) return unknownCall(scope, item, args);
  if (!isDeclared) scope.unknown.push({ name, args, isIndexed: true, place });
  return isLabel
    ? { kind: 'variable', name: `${name}_${label.text}`, place }
    : { kind: 'indexed', name, index: args[0], place };
}

export function unknownCall(scope: Scope, item: Item, args: Expression[]): Expression {
  const place = scope.choices.placeOf(item);
  scope.unknown.push({ name: item.text, args, isIndexed: false, place });
  return { kind: 'call', name: item.text, args, isDefinition: true, place };
}
