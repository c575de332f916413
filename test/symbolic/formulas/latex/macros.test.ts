import assert from 'node:assert/strict';
import { Macros } from '../../../../symbolic/formulas/latex/macros.js';

const tex = String.raw;
const expand = (text) => new Macros().expandText(text).replaceAll(' ', '');

describe('Macros', () => {
  for (const [text, expanded] of [
    [tex`\newcommand{\sq}[1]{#1^2}\sq x + \sq{(a)}`, 'x^2+(a)^2'],
    [tex`\newcommand*\pw[2][2]{#2^#1}\pw{x}\pw[3]{y}`, 'x^2y^3'],
    [tex`\def\pair(#1,#2){#2-#1}\pair(a,{b,c})`, '{b,c}-a'],
    [tex`\def\a{1}\def\b{\a}\renewcommand{\a}{2}\providecommand{\a}{3}\b`, '2'],
    [tex`\let\old\phi \renewcommand{\phi}{\old_1}\phi`, tex`\phi_1`],
    [tex`\DeclareMathOperator*{\sgn}{sgn}\sgn x`, tex`\operatorname{sgn}x`],
    [
      tex`\DeclarePairedDelimiter\abs{\lvert}{\rvert}\abs*{x}\abs[\big]{y}`,
      tex`\left\lvertx\right\rvert\left\lverty\right\rvert`,
    ],
    [tex`\NewDocumentCommand{\f}{O{1} m}{#1/#2}\f{x}`, '1/x'],
    ['a % \\def\\b{1}\n\\b', tex`a\b`],
  ]) {
    it(text, () => assert.equal(expand(text), expanded));
  }

  it('keeps a command apart from the letter after it', () => {
    assert.equal(new Macros().expandText(tex`\def\f#1{\sin#1}\f{x}`), tex`\sin x`);
  });

  it('leaves earlier macros as they are', () => {
    const preamble = new Macros();
    preamble.define(tex`\def\a{1}`);
    assert.equal(new Macros(preamble).expandText(tex`\a\def\a{2}\a`), '12');
    assert.equal(preamble.expandText(tex`\a`), '1');
  });

  it('refuses a macro that never ends or grows too far', () => {
    for (const text of [tex`\def\a{\a}\a`, tex`\def\a#1{\a{#1#1}}\a x`])
      assert.throws(() => expand(text), {
        code: 'limit',
        message: /the macro \\a passes the limit/,
      });
  });
});
