// In-page timing and DOM checks. Knows nothing about any library.

const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(0);
  });

/**
 * Evaluates `check` in the next frame, after its animation callbacks and layout (a new ResizeObserver
 * always fires there), so it sees what that frame paints. Resolves with the verdict after the paint.
 */
async function frame(check) {
  const verdict = await new Promise((resolve, reject) =>
    requestAnimationFrame(() => {
      const observer = new ResizeObserver(() => {
        observer.disconnect();
        try {
          resolve(check());
        } catch (error) {
          reject(error);
        }
      });
      observer.observe(document.body);
    }),
  );
  await nextTask();
  return verdict;
}

/** Resolves with the first truthy verdict of `check` once it is painted, or null after `timeout` ms. */
export async function paintedWithin(timeout, check) {
  const deadline = performance.now() + timeout;
  do {
    const verdict = await frame(check);
    if (verdict) return verdict;
  } while (performance.now() < deadline);
  return null;
}

export async function painted(what, check) {
  const verdict = await paintedWithin(60_000, check);
  if (!verdict) throw new Error(`never painted: ${what}`);
  return verdict;
}

/** Times `work` from a task of its own. A string that it returns becomes the result's note. */
export async function timed(work) {
  await nextTask();
  const start = performance.now();
  const verdict = await work();
  return { ms: performance.now() - start, note: typeof verdict === 'string' ? verdict : undefined };
}

/** Visits `node` and everything below it, through shadow roots, until `visit` returns true. */
export function findDeep(node, visit) {
  if (visit(node)) return node;
  for (let child = node.firstChild; child; child = child.nextSibling) {
    const found = findDeep(child, visit);
    if (found) return found;
  }
  return node.shadowRoot ? findDeep(node.shadowRoot, visit) : null;
}

/** The top of each text below `root`, or null unless all are rendered (and within `clip`, if given). */
export function textTops(root, texts, clip) {
  const missing = new Set(texts);
  const tops = new Map();
  const range = document.createRange();
  findDeep(root, (node) => {
    const text = node.nodeType === Node.TEXT_NODE && node.data.trim();
    if (!missing.has(text)) return false;
    range.selectNodeContents(node);
    const box = range.getBoundingClientRect();
    if (!box.height || (clip && (box.top < clip.top || box.bottom > clip.bottom || box.left > clip.right)))
      return false;
    // Climb to the nearest element with a box of its own: a <slot> has none.
    let element = node.parentElement ?? node.parentNode.host;
    while (getComputedStyle(element).display === 'contents') element = element.parentElement ?? element.parentNode.host;
    if (!element.checkVisibility({ visibilityProperty: true })) return false;
    tops.set(text, box.top);
    missing.delete(text);
    return missing.size === 0;
  });
  return missing.size ? null : texts.map((text) => tops.get(text));
}

/** True if all texts of `lines` (string[][]) are visible inside `host`, each line below the one before. */
export function showsLines(host, lines) {
  const tops = textTops(host, lines.flat(), host.getBoundingClientRect());
  const width = lines[0].length;
  return !!tops && tops.every((top, i) => i < width || top > tops[i - width]);
}
