import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { flush } from '../../testing/async.js';
import { ActionRepository, UsageError } from '../index.js';
import { hintOf } from './hint.js';
import { CHORD_TIMEOUT_MS, Keymap } from './keymap.js';
import { belongsToField, readingsOf } from './reading.js';
import { idOf, parseShortcut } from './stroke.js';

/** `press('ctrl shift', 'Z', 'KeyZ')` is the event that a keyboard sends. */
function press(held, key, code, more) {
  const has = (name) => held.includes(name);
  return {
    key,
    code,
    ctrlKey: has('ctrl'),
    altKey: has('alt'),
    shiftKey: has('shift'),
    metaKey: has('meta'),
    getModifierState: () => has('graph'),
    ...more,
  };
}
const ids = (source, apple = false) => parseShortcut(source, apple).map((strokes) => strokes.map(idOf).join(' '));

describe('parseShortcut', () => {
  it('reads strokes, chords and alternatives', () => {
    expect(ids('shift+MOD+S, g i, f2, Ctrl + Del')).to.deep.equal(['Control+Shift+s', 'g i', 'F2', 'Control+Delete']);
    expect(ids('Mod+,, Mod++, +, ?', true)).to.deep.equal(['Meta+,', 'Meta++', '+', '?']);
  });

  it('names what is wrong', () => {
    expect(() => ids('Ctlr+S')).to.throw('Did you mean "Ctrl"?');
    expect(() => ids('Mod+Delte')).to.throw('Did you mean "Delete"?');
    expect(() => ids('Mod+Shift')).to.throw('needs a key');
    expect(() => new ActionRepository().add({ name: 'a', shortcut: 'Mod+' })).to.throw(
      UsageError,
      'Bad shortcut "Mod+"',
    );
  });

  it('gives strokes or a UsageError for any text', () => {
    const token = fc.constantFrom('Mod', 'Shift', '+', ',', ' ', 's', 'F1', 'ß', '😀');
    const text = fc.oneof(
      fc.string(),
      fc.array(token).map((tokens) => tokens.join('')),
    );
    const check = (source) => {
      try {
        for (const strokes of parseShortcut(source)) expect(hintOf([strokes], 'en').text).to.not.equal('');
      } catch (error) {
        expect(error).to.be.instanceOf(UsageError);
      }
    };
    fc.assert(fc.property(text, check), { seed: 1, numRuns: 2000 });
  });
});

describe('hintOf', () => {
  const hint = (source, apple) => hintOf(parseShortcut(source, apple), 'en', apple);

  it('writes a shortcut the way of the platform', () => {
    expect(hint('Mod+Shift+S, F2', false)).to.deep.equal({ text: 'Ctrl+Shift+S', aria: 'Control+Shift+S F2' });
    expect(hint('Mod+Shift+S', true)).to.deep.equal({ text: '⇧⌘S', aria: 'Shift+Meta+S' });
    expect(hint('g i', false)).to.deep.equal({ text: 'G I', aria: '' });
  });
});

describe('keyboard layouts', () => {
  /** Which of the shortcuts a press runs. */
  function run(shortcuts, event, apple = false) {
    const repository = new ActionRepository();
    for (const shortcut of shortcuts) repository.add({ name: encodeURIComponent(shortcut), shortcut });
    return new Keymap().press(readingsOf(event, apple), repository, 0)?.shortcut;
  }

  for (const [layout, shortcuts, event, expected, apple] of [
    ['German, where Y and Z swap', ['Ctrl+Z', 'Ctrl+Y'], press('ctrl', 'z', 'KeyY'), 'Ctrl+Z'],
    ['Dvorak', ['Ctrl+S'], press('ctrl', 'o', 'KeyS'), undefined],
    ['Dvorak, with a sign on a letter’s key', ['Ctrl+Z'], press('ctrl', ';', 'KeyZ'), undefined],
    ['Russian', ['Ctrl+S'], press('ctrl', 'ы', 'KeyS'), 'Ctrl+S'],
    ['Russian, with a letter on a sign’s key', ['Ctrl+,'], press('ctrl', 'б', 'Comma'), 'Ctrl+,'],
    ['French, with digits on Shift', ['Ctrl+1'], press('ctrl', '&', 'Digit1'), 'Ctrl+1'],
    ['German, with / on Shift', ['Ctrl+/', 'Ctrl+Shift+7'], press('ctrl shift', '/', 'Digit7'), 'Ctrl+/'],
    ['US, ? as written', ['?'], press('shift', '?', 'Slash'), '?'],
    ['US, ? as pressed', ['Shift+/'], press('shift', '?', 'Slash'), 'Shift+/'],
    ['Caps Lock', ['Ctrl+S', 'Ctrl+Shift+S'], press('ctrl', 'S', 'KeyS'), 'Ctrl+S'],
    ['Shift with a letter', ['Ctrl+S'], press('ctrl shift', 'S', 'KeyS'), undefined],
    ['Polish AltGr', ['Ctrl+Alt+A'], press('ctrl alt graph', 'ą', 'KeyA'), undefined],
    ['Polish Ctrl+Alt, which also types', ['Ctrl+Alt+A'], press('ctrl alt', 'ą', 'KeyA'), undefined],
    ['US Ctrl+Alt', ['Ctrl+Alt+A'], press('ctrl alt', 'a', 'KeyA'), 'Ctrl+Alt+A'],
    ['German, with [ on AltGr', ['['], press('ctrl alt graph', '[', 'Digit8'), '['],
    ['Mac Option', ['Alt+G'], press('alt', '©', 'KeyG'), 'Alt+G', true],
    ['Mac Option on Dvorak', ['Alt+G', 'Alt+U'], press('alt', '©', 'KeyU', { keyCode: 71 }), 'Alt+G', true],
    ['Mac Option, a dead key', ['Alt+E'], press('alt', 'Dead', 'KeyE'), 'Alt+E', true],
  ]) {
    it(`${layout}: runs ${expected ?? 'nothing'}`, () => expect(run(shortcuts, event, apple)).to.equal(expected));
  }

  it('leaves a field its typing, editing, clipboard and undo, and nothing more', () => {
    const kept = [
      press('', 'g', 'KeyG'),
      press('', 'Delete', 'Delete'),
      press('ctrl', 'ArrowLeft', 'ArrowLeft'),
      press('ctrl', 'я', 'KeyZ'),
      press('ctrl alt graph', '@', 'KeyQ'),
    ];
    const free = [
      press('ctrl', 's', 'KeyS'),
      press('', 'F9', 'F9'),
      press('alt', 'g', 'KeyG'),
      press('ctrl', 'Enter', 'Enter'),
    ];
    expect(kept.filter((event) => !belongsToField(event, false))).to.deep.equal([]);
    expect(free.filter((event) => belongsToField(event, false))).to.deep.equal([]);
    expect(
      [press('alt', '{', 'Digit5'), press('ctrl', 'e', 'KeyE'), press('meta', 's', 'KeyS')].map((event) =>
        belongsToField(event, true),
      ),
    ).to.deep.equal([true, true, false]);
  });
});

describe('Keymap', () => {
  it('follows a chord, forgets it after a pause, and starts afresh on a wrong stroke', () => {
    const repository = new ActionRepository();
    for (const [name, shortcut] of [
      ['inbox', 'g i'],
      ['new', 'n'],
    ])
      repository.add({ name, shortcut });
    const keymap = new Keymap();
    const late = 10 + CHORD_TIMEOUT_MS + 1;
    const results = [
      ['g', 0],
      ['i', 5],
      ['g', 10],
      ['i', late],
      ['g', late],
      ['n', late],
    ].map(([key, time]) => keymap.press([key], repository, time));
    expect(results.map((result) => result?.name ?? result)).to.deep.equal([
      'chord',
      'inbox',
      'chord',
      undefined,
      'chord',
      'new',
    ]);
  });

  it('lets the nearest scope decide, even with a disabled action, but not with a hidden one', () => {
    const outer = new ActionRepository();
    const inner = new ActionRepository(outer);
    const far = outer.add({ name: 'far', shortcut: 'Delete' });
    const near = inner.add({ name: 'near', shortcut: 'Delete', enabled: false });
    expect(new Keymap().press(['Delete'], inner, 0)).to.equal(near);
    near.visible = false;
    expect(new Keymap().press(['Delete'], inner, 0)).to.equal(far);
    inner.add({ name: 'far' });
    expect(new Keymap().press(['Delete'], inner, 0)).to.equal(undefined);
  });

  it('reports a conflict in one scope once, and none across scopes', async ({ mock }) => {
    const logged = mock.method(console, 'error', () => {});
    const outer = new ActionRepository();
    new ActionRepository(outer).add({ name: 'inner', shortcut: 'Ctrl+S' });
    for (const [name, shortcut] of [
      ['save', 'Ctrl+S'],
      ['send', 'F2, ctrl+s'],
      ['go', 'g'],
      ['inbox', 'g i'],
    ])
      outer.add({ name, shortcut });
    await flush();
    outer.add({ name: 'other', shortcut: 'F3' });
    await flush();
    expect(logged.mock.calls.map((call) => call.arguments[0])).to.deep.equal([
      '[guiraffe] Shortcut conflict: "save" and "send" both use Control+s in one scope.',
      '[guiraffe] Shortcut conflict: "go" and "inbox" both use g in one scope.',
    ]);
  });
});
