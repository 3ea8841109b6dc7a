import { emulateMedia } from '@web/test-runner-commands';
import { afterTest, deep, expect, fixture, isChromium } from '../../../testing/index.js';
import * as t from '../../../theme/tokens.js';
import '../../button/index.js';
import '../../spinner/index.js';

const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });

/** The relative luminance of tokens painted over each other, as they resolve on `element`. */
function luminance(element, tokens) {
  for (const token of tokens) {
    element.style.color = token.cssText;
    context.fillStyle = getComputedStyle(element).color;
    context.fillRect(0, 0, 1, 1);
  }
  const [red, green, blue] = [...context.getImageData(0, 0, 1, 1).data]
    .map((byte) => byte / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(element, ink, ground) {
  const [low, high] = [[ink], ground].map((tokens) => luminance(element, tokens)).sort((a, b) => a - b);
  return (high + 0.05) / (low + 0.05);
}

const SURFACES = ['canvas', 'surface', 'surfaceMuted', 'surfaceRaised'];
const ON_ACCENT = [
  ['textOnFill', ['accentFill'], 4.5],
  ...SURFACES.map((name) => ['accentText', [name], 4.5]),
  ...['accentText', 'text', 'textMuted'].map((name) => [name, ['accentTint'], 4.5]),
  ['text', ['accentTint', 'hover'], 4.5],
  ['focusColor', ['surface'], 3],
  ['accentFill', ['surface'], 3],
];

describe('the theme', () => {
  for (const theme of ['light', 'dark']) {
    const failuresOf = (element, pairs) =>
      pairs.flatMap(([ink, ground, least]) => {
        const ratio = contrast(
          element,
          t[ink],
          ground.map((name) => t[name]),
        );
        return ratio < least
          ? `${element.style.getPropertyValue('--g-accent')} ${ink} on ${ground}: ${ratio.toFixed(2)}`
          : [];
      });
    const probe = async () =>
      (await fixture(`<div data-g-theme="${theme}"><g-button>A</g-button><p></p></div>`)).$('p');

    it(`keeps WCAG AA contrast in ${theme} for any accent`, async () => {
      const element = await probe();
      const failures = [];
      for (let hue = 0; hue < 360; hue += 15) {
        for (const [saturation, lightness] of [
          [100, 50],
          [100, 25],
          [100, 80],
          [100, 3],
          [60, 45],
          [20, 60],
          [0, 0],
          [0, 100],
        ]) {
          element.style.setProperty('--g-accent', `hsl(${hue} ${saturation}% ${lightness}%)`);
          failures.push(...failuresOf(element, ON_ACCENT));
        }
      }
      expect(failures.slice(0, 12).join('\n'), `${failures.length} failures`).to.equal('');
    });

    it(`has readable neutrals and status colours in ${theme}`, async () => {
      const inks = ['text', 'textMuted', 'dangerText', 'warningText', 'successText'];
      const pairs = [
        ...SURFACES.flatMap((name) => [...inks.map((ink) => [ink, [name], 4.5]), ['borderStrong', [name], 3]]),
        ...SURFACES.map((name) => ['borderField', [name], 3]),
        ...['danger', 'warning', 'success'].map((name) => [`${name}Text`, [`${name}Tint`], 4.5]),
        ['textOnFill', ['dangerFill'], 4.5],
      ];
      expect(failuresOf(await probe(), pairs)).to.deep.equal([]);
    });
  }

  it('nests: the nearest theme, accent and density count', async () => {
    const button = `<g-button variant="primary">A</g-button><g-button>B</g-button>`;
    const { $$ } =
      await fixture(`${button}<div data-g-theme="dark" data-g-density="compact" style="--g-accent: green">${button}
      <div data-g-theme="light" data-g-density="normal">${button}</div></div>`);
    const fills = $$('g-button').map((element) => getComputedStyle(deep('button', element)).backgroundColor);
    expect([fills[0] === fills[2], fills[2] === fills[4], fills[1] === fills[3], fills[1] === fills[5]]).to.deep.equal([
      false,
      true,
      false,
      true,
    ]);
    expect($$('g-button').map(({ offsetHeight }) => offsetHeight)).to.deep.equal([32, 32, 28, 28, 32, 32]);
  });

  it('stops motion where that is asked for', async function () {
    // The other engines' drivers cannot emulate media features.
    if (!isChromium) this.skip();
    const ring = deep('span', (await fixture(`<g-spinner></g-spinner>`)).$('g-spinner'));
    expect(ring.getAnimations()).to.have.length(1);
    afterTest(() => emulateMedia({ reducedMotion: 'no-preference' }));
    await emulateMedia({ reducedMotion: 'reduce' });
    expect(ring.getAnimations()).to.have.length(0);
  });
});
