import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { UsageError } from './diagnostics.js';
import { parseGroups, parseTracks } from './layout-tracks.js';

describe('layout tracks', () => {
  for (const [token, expected] of [
    ['END/Preferred', { alignment: 'end', size: 'preferred', weight: 0 }],
    ['full/preferred(3cm)/100', { size: 'preferred', floor: '3cm', weight: 100 }],
    ['minimum( 1.5 in )', { alignment: 'full', size: 'minimum', floor: '1.5in' }],
    ['10/20', { size: 'none', floor: '10px', weight: 20, isGap: false }],
    ['center/5', { alignment: 'center', floor: '5px', weight: 0 }],
    ['3dlu', { floor: '0.75ch', isGap: true }],
    ['120px', { isGap: false }],
  ]) {
    it(`read ${token}`, () => expect(parseTracks(token, 'columns')[0]).to.include(expected));
  }

  it('centre rows, whose dialog unit is an eighth of a line', () => {
    expect(
      parseTracks('preferred,4dlu; none/1', 'rows').map(({ alignment, floor }) => alignment + floor),
    ).to.deep.equal(['center0px', 'center0.5lh', 'center0px']);
  });

  for (const [token, cause] of [
    ['start', 'no size'],
    ['-1', 'no length'],
    ['prefered', '"preferred"?'],
    ['ende/preferred', '"end"?'],
    ['4em', 'no length'],
    ['none/1.5', 'no whole number'],
    ['a/b/c/d', 'Write it as'],
  ]) {
    it(`name the bad token ${token}`, () => {
      expect(() => parseTracks(`4px ${token}`, 'columns'))
        .to.throw(UsageError, `Bad track 2 ("${token}")`)
        .with.property('message')
        .that.includes(cause);
    });
  }

  it('may be 1,000, and no more', () => {
    expect(parseTracks('4px '.repeat(1000), 'rows')).to.have.length(1000);
    expect(() => parseTracks('4px '.repeat(1001), 'rows')).to.throw(UsageError, 'at most 1000 rows');
  });

  it('read groups, and refuse one of a single track', () => {
    expect(parseGroups('0 2; 4,6/8;')).to.deep.equal([
      [0, 2],
      [4, 6, 8],
    ]);
    expect(() => parseGroups('0 2; 4')).to.throw('Bad group "4"');
  });

  it('give tracks or a UsageError for any text', () => {
    const piece = fc.oneof(
      fc.constantFrom('end', 'preferred', 'none', '/', '(', ')', '4', '.', 'px', 'dlu', ' ', ';'),
      fc.string({ maxLength: 2 }),
    );
    const check = (pieces) => {
      try {
        for (const { floor } of parseTracks(pieces.join(''), 'rows')) expect(floor).to.match(/^[\d.e-]+(px|in|cm|lh)$/);
      } catch (error) {
        expect(error).to.be.instanceOf(UsageError);
      }
    };
    fc.assert(fc.property(fc.array(piece), check), { seed: 1, numRuns: 3000 });
  });
});
