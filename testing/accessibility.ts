import { expect } from 'chai';
import { isChromium, settle } from './page.js';

/** It is large, so it is no part of each test's bundle. */
const AXE = '/node_modules/axe-core/axe.min.js';

/** A fixture is part of a page. Describing each node that passes would take axe longer than checking it. */
const OPTIONS = { preload: false, resultTypes: ['violations'], rules: { region: { enabled: false } } };

/** A theme changes only colours, so the other rules run once. */
const THEMES = { light: OPTIONS, dark: { ...OPTIONS, runOnly: ['color-contrast', 'link-in-text-block'] } };

/** Fails on any axe violation below `container`, in light or in dark. One engine is enough for what axe finds. */
export async function expectAccessible(container) {
  if (!isChromium) return;
  await import(AXE);
  for (const [theme, options] of Object.entries(THEMES)) {
    document.documentElement.style.colorScheme = theme;
    document.documentElement.style.background = 'Canvas';
    await settle();
    await Promise.allSettled(finiteAnimations(container).map((animation) => animation.finished));
    const { violations } = await window.axe.run(container, options);
    document.documentElement.style.colorScheme = '';
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`),
    );
    expect(found, `${theme}:\n${found.join('\n')}\n`).to.deep.equal([]);
  }
}

/** Contrast measured halfway through a fade would be wrong. */
function finiteAnimations(root) {
  const inner = [root, ...root.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
    shadowRoot ? finiteAnimations(shadowRoot) : [],
  );
  return [...root.getAnimations({ subtree: true }), ...inner].filter(
    ({ effect }) => effect.getTiming().iterations !== Infinity,
  );
}
