import type { Place } from '../../base/errors.js';
import { tokenize, type Token } from '../../expression/tokens.js';

/** What other systems write and we do not. A comment of ours is matched only to be passed over. */
const FOREIGN =
  /#[^\n]*|(\b(?:sympy|sym|sp)\.(?=[A-Za-z])|\\\[[A-Z][a-z]+\]|->|\/\.(?!\d)|(?<![.\d])\.(?=[A-Za-z]\w*\()|[{}$;])/g;

/** Like `tokenize`, but it also lets braces, `->`, `$`, `;` and the dot of a method pass. */
export function tokenizePaste(start: Place, end: number): Token[] {
  const pieces: Token[][] = [];
  let offset = start.offset;
  for (const match of start.text.slice(start.offset, end).matchAll(FOREIGN)) {
    const [typed, at] = [match[1] as string | undefined, start.offset + match.index];
    if (!typed) continue;
    pieces.push(tokenize({ ...start, offset }, at).slice(0, -1));
    offset = at + typed.length;
    const letter = /^\\\[(Capital)?(\w+)/.exec(typed);
    const text = !letter ? typed : letter[1] ? letter[2] : letter[2].toLowerCase();
    const isModule = typed.length > 2 && typed.endsWith('.');
    if (!isModule)
      pieces.push([
        { kind: letter ? 'name' : 'symbol', text, place: { ...start, offset: at }, end: offset },
      ]);
  }
  return [...pieces.flat(), ...tokenize({ ...start, offset }, end)];
}
