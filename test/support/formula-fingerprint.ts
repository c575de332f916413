import { createHash } from 'node:crypto';
import { children } from '../../symbolic/expression/syntax.js';

const PRIME = 2n ** 61n - 1n;

const hash = (text) => BigInt(`0x${createHash('md5').update(text).digest('hex')}`) % PRIME;

function inverse(value) {
  let [result, square] = [1n, value];
  for (let left = PRIME - 2n; left > 0n; left >>= 1n) {
    if (left & 1n) result = (result * square) % PRIME;
    square = (square * square) % PRIME;
  }
  return result;
}

/**
 * The value of an expression modulo a prime, where each name, power and call is a random number.
 * So two trees have one fingerprint only if they differ by no more than the rules of a field.
 */
export function fingerprint(node) {
  const parts = children(node).map(fingerprint);
  switch (node.kind) {
    case 'number':
      return (((node.value.s * node.value.n * inverse(node.value.d)) % PRIME) + PRIME) % PRIME;
    case 'negate':
      return (PRIME - parts[0]) % PRIME;
    case 'add':
      return parts.reduce((sum, part) => (sum + part) % PRIME);
    case 'multiply':
      return parts.reduce((product, part) => (product * part) % PRIME);
    case 'divide':
      return (parts[0] * inverse(parts[1])) % PRIME;
    default:
      // L_n^{(0)} is how the plain Laguerre polynomial is printed.
      if (node.name === 'laguerre' && parts.length === 2) parts.splice(1, 0, 0n);
      if (node.name === 'diff' && parts.length === 2) parts.push(1n);
      if (node.name === 'matrix' && parts.length === 3) parts.push(parts[2]);
      return hash(`${node.kind} ${node.name} ${parts}`);
  }
}
