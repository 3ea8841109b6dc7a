import { it } from 'node:test';
import { expect } from 'chai';
import { minifyCss } from './minify-css.mjs';

it('keeps the text of strings, and the holes for rules and for declarations', () => {
  const runs = ['\n', "\n a::after { content: ' ; /* x */ '; /* gone */ }\n b:focus {\n ", '\n }\n'];
  expect(minifyCss(runs).join('$')).to.equal('$a:after{content:" ; /* x */ "}b:focus{$ }');
});

it('takes a template of declarations alone', () => {
  expect(minifyCss([' color: red;\n margin: 0.5px; '])).to.deep.equal(['color:red;margin:.5px']);
});

it('refuses CSS that does not parse', () => {
  expect(() => minifyCss(['a { color red; }'])).to.throw('color red');
});
