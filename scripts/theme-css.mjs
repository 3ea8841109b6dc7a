import { tsImport } from 'tsx/esm/api';

const load = (file) => tsImport(`../theme/${file}.ts`, import.meta.url);

/** Each token's name and default. */
export async function readTokens() {
  return Object.values(await load('tokens'))
    .map(({ cssText = '' }) => /^var\((--g-[\w-]+),(.*)\)$/.exec(cssText))
    .filter(Boolean)
    .map(([, name, value]) => ({ name, value }));
}

/**
 * Lightning CSS, which Vite uses, rewrites `light-dark(a,b)` into variables that are resolved at the root, after which
 * themes no longer nest. It leaves the pair alone as the fallback of a variable that nothing sets.
 */
const keepLightDark = (value) =>
  value.replace(/light-dark\(((?:[^()]|\([^()]*\))*)\)/g, 'light-dark(var(--_unset,$1))');

/** The text of theme.css. */
export async function createThemeCss(tags) {
  const [{ switchStyles }, { pageStyles }] = await Promise.all([load('base.styles'), load('page.styles')]);
  // A derived token stays undeclared: fixed at the root, it would ignore a --g-accent set further down.
  const declared = (await readTokens()).filter(({ value }) => !value.includes('var('));
  return `/* Optional page styles for Guiraffe: tokens, typography, and no flash before the elements are defined. */
@layer guiraffe {
  :where(:root) {
${declared.map(({ name, value }) => `    ${name}: ${keepLightDark(value)};`).join('\n')}
  }
${pageStyles.cssText}
  :is(${tags.join(', ')}):not(:defined) {
    visibility: hidden;
  }
}
${switchStyles.cssText}`;
}
