/**
 * A user edits, pastes, undoes, sorts, reloads, selects and saves at random, while a server takes requests and answers
 * them in a random order, and refuses some. In the end nothing may be lost without a failure having been shown.
 */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { ActionRepository } from '../../../actions/index.js';
import { page } from '../../../actions/page.js';
import { Failure } from '../../../core/failure.js';
import { moment, noteAsked } from '../../../core/moments.js';
import { NewestTask } from '../../../core/newest.js';
import { EditStore } from './edit-store.js';
import { blockOf, patchesOf } from './fill.js';
import { RowIds } from './row-ids.js';
import { PagedRows } from '../paging/paged-rows.js';
import { arranger } from '../stages/standard-stages.js';
import { TableModel } from '../table-model.js';
import { Form } from '../../../forms/index.js';
import { deferred } from '../../../testing/async.js';
import { add } from '../../../testing/form.js';

const IDS = [0, 1, 2];
const COLUMNS = ['a', 'b'];
const firstRecords = () => IDS.map((id) => ({ id, a: `a${id}`, b: `b${id}`, note: '', stars: 0 }));

/** A request takes two steps: it reaches the server, and its answer comes back. */
class Server {
  records = firstRecords();
  steps = [];

  send(handle) {
    const answer = deferred();
    this.steps.push((refuses) => {
      const value = refuses ? undefined : structuredClone(handle(this.records));
      this.steps.push(() => (refuses ? answer.reject(new Failure('Refused')) : answer.resolve(value)));
    });
    return answer;
  }

  step(choice, refuses) {
    this.steps.splice(choice % this.steps.length, 1)[0]?.(refuses);
  }
}

/** The models of a table and of a form beside it, joined as their elements join them. */
class Screen {
  actions = new ActionRepository();
  table = new TableModel();
  form = new Form({ locale: 'en-US' });
  note = add(this.form, 'note');
  settings = { rows: [], rowKey: 'id', columns: [], sort: [], filters: {}, query: '', locale: 'en-US' };
  listing = new NewestTask();
  opening = new NewestTask();

  constructor(server, { paged, sharesAction }) {
    this.server = server;
    this.source = paged ? new PagedRows({ restMs: 0 }) : undefined;
    this.source?.setSource(async ({ sort }) => ({ rows: await this.list(sort), total: IDS.length }), 10);
    const write = ({ payload, edit }) =>
      server.send((records) => Object.assign(records[payload.id], edit.body('changed')));
    this.actions.add({ name: 'reload', concurrency: 'restart', run: () => this.reload() });
    this.actions.add({ name: 'save', run: write, then: ['reload'] }).addInput({
      claim: () => 1,
      submit: (send) => this.submit(send),
    });
    this.actions.add({
      name: 'star',
      concurrency: 'queue',
      payload: () => this.table.selectedRows[0],
      run: ({ payload }) => server.send((records) => records[payload.id].stars++),
    });
    const store = sharesAction ? this.actions.get('save') : this.actions.add({ name: 'store', run: write });
    this.ids = new RowIds(
      () => this.table.view,
      () => this.settings.rows,
    );
    this.edits = new EditStore({
      ids: this.ids,
      view: () => this.table.view,
      replace: (changes) => this.replace(changes),
      announce: () => [],
      // Both columns are sent, so that a stale row would write an old value back.
      saver: () => async (row, _, stored) => {
        const edit = { body: () => ({ a: row.a, b: row.b }) };
        const { status } = await store.save({ payload: row, edit, stored }, {});
        if (status !== 'done') throw new Failure(status);
      },
    });
    this.update({});
  }

  update(changes) {
    this.settings = { ...this.settings, ...changes };
    this.table.update(this.settings, { source: this.source });
  }

  replace(changes) {
    if (this.source) this.source.replace(changes);
    else this.update({ rows: this.settings.rows.map((row) => changes.get(row.id) ?? row) });
  }

  list([key] = []) {
    const order = (one, other) => (key ? one[key.field].localeCompare(other[key.field]) : 0);
    return this.server.send((records) => records.toSorted(order));
  }

  reload() {
    if (this.source) return this.source.reload();
    const asked = moment();
    const show = (rows) => {
      noteAsked(rows, asked);
      this.update({ rows });
    };
    this.listing.run(
      () => this.list(),
      show,
      () => page.presenter.showFailure(),
    );
    return this.listing.done;
  }

  /** A form with edits stays on its record. */
  select(index) {
    this.table.selection.pick(index, {});
    if (this.form.dirty || this.form.submitting) return;
    const { id } = this.table.selectedRows[0];
    this.form.loadNew();
    this.opening.run(
      () => this.server.send((records) => records[id]),
      (record) => this.form.load(record),
      () => {},
    );
  }

  async submit(send) {
    let result = { status: 'blocked' };
    await this.form.submitWith(async (submission) => {
      result = await send(submission.value, submission);
      if (result.status !== 'done') throw result.error;
    });
    return result;
  }
}

/** Works the screen, and remembers what each value should be. One whose save has failed is in doubt. */
class User {
  wanted = firstRecords();
  doubted = new Set();
  /** What was saved from the form. */
  notes = [];
  typed = 0;

  constructor(screen) {
    this.screen = screen;
  }

  paste({ row, column, height, width }) {
    const { table, edits, actions } = this.screen;
    const [top, left] = [Math.min(row, IDS.length - height), Math.min(column, COLUMNS.length - width)];
    const texts = Array.from({ length: height }, () => Array.from({ length: width }, () => `v${this.typed++}`));
    const sheet = {
      rowCount: table.count,
      columns: COLUMNS.map((field) => ({ field, label: field, parse: (value) => ({ value }) })),
      rowAt: (index) => table.view.rowAt(index),
      idOf: ({ id }) => id,
    };
    const cells = texts.flatMap((line, down) =>
      line.map((after, across) => {
        const { id } = table.view.rowAt(top + down);
        const field = COLUMNS[left + across];
        return { id, field, after, before: this.wanted[id][field] };
      }),
    );
    const follow = async (side, outcome) => {
      for (const cell of cells) this.wanted[cell.id][cell.field] = cell[side];
      const { unsaved = [] } = (await outcome) ?? {};
      for (const { id, fields } of unsaved) for (const field of fields) this.doubted.add(`${field} of ${id}`);
    };
    const block = blockOf(texts, { top, left, bottom: top, right: left }, sheet);
    const step = edits.commit(patchesOf(block, sheet), 'paste');
    follow('after', step.outcome);
    actions.history.record({ undo: () => follow('before', step.undo()), redo: () => follow('after', step.redo()) });
  }

  edit(move) {
    this.paste({ ...move, height: 1, width: 1 });
  }

  undo() {
    this.screen.actions.find('undo')?.execute();
  }

  redo() {
    this.screen.actions.find('redo')?.execute();
  }

  sort({ column }) {
    this.screen.update({ sort: [{ field: COLUMNS[column], direction: 'asc' }] });
  }

  reload() {
    this.screen.actions.execute('reload');
  }

  select({ row }) {
    this.screen.select(row);
  }

  async star(move) {
    this.select(move);
    const [row] = this.screen.table.selectedRows;
    const { status } = await this.screen.actions.execute('star');
    if (status === 'done') this.wanted[row.id].stars++;
  }

  type() {
    if (!this.screen.form.isNew) this.screen.note.type(`v${this.typed++}`);
  }

  async save() {
    const { form, actions } = this.screen;
    const { id, note } = form.value;
    if (form.isNew) return;
    const { status } = await actions.execute('save');
    if (status === 'done' && note) this.notes.push({ id, note });
  }

  /** Runs may end in another order than they were stored in, because of their reloads. */
  noteOf(id) {
    const numbers = this.notes.filter((saved) => saved.id === id).map(({ note }) => Number(note.slice(1)));
    return numbers.length ? `v${Math.max(...numbers)}` : '';
  }
}

const VERBS = ['edit', 'edit', 'edit', 'paste', 'undo', 'redo', 'sort', 'reload', 'select', 'star', 'type', 'save'];
const upTo = (min, max) => fc.integer({ min, max });
const move = fc.record({
  verb: fc.constantFrom(...VERBS),
  row: upTo(0, IDS.length - 1),
  column: upTo(0, 1),
  height: upTo(1, IDS.length),
  width: upTo(1, 2),
  /** What the server does before the user's next move. */
  steps: fc.array(fc.record({ choice: fc.nat(11), refuses: fc.nat(7).map((luck) => luck === 3) }), { maxLength: 3 }),
});
const setUp = fc.record({ paged: fc.boolean(), sharesAction: fc.boolean(), fails: fc.boolean() });

it('loses no write in silence, whatever the order of gestures and answers', async ({ mock }) => {
  await arranger.load();
  mock.timers.enable({ apis: ['setTimeout'] });
  // With the clock stopped, no work is cut into slices, however slow the machine is.
  mock.method(performance, 'now', () => 0);
  const play = async (options, moves, lastChoices) => {
    let failures = 0;
    page.presenter = {
      async showFailure() {
        failures++;
      },
    };
    const server = new Server();
    const screen = new Screen(server, options);
    const user = new User(screen);
    const settle = async () => {
      await setImmediate();
      mock.timers.tick(0);
      await setImmediate();
      screen.edits.catchUp();
    };
    const drain = async () => {
      await settle();
      for (let count = 0; server.steps.length; count++) {
        server.step(lastChoices[count % lastChoices.length], false);
        await settle();
      }
    };
    user.reload();
    await drain();

    for (const { verb, steps, ...where } of moves) {
      user[verb](where);
      await settle();
      for (const { choice, refuses } of steps) {
        server.step(choice, refuses && options.fails);
        await settle();
      }
    }
    await drain();

    assert.ok(failures || !user.doubted.size, 'a failure was shown');
    const rows = screen.ids.find(IDS);
    for (const record of server.records) {
      const { id } = record;
      for (const field of COLUMNS) {
        const name = `${field} of ${id}`;
        assert.equal(rows.get(id)[field], record[field], `the table shows the server's ${name}`);
        if (!user.doubted.has(name)) assert.equal(record[field], user.wanted[id][field], `the server has ${name}`);
      }
      assert.deepEqual([record.stars, record.note], [user.wanted[id].stars, user.noteOf(id)]);
      if (!options.fails) assert.equal(rows.get(id).note, record.note);
    }
    const { form } = screen;
    if (!form.isNew && !form.dirty) assert.equal(form.value.note, server.records[form.value.id].note);
  };
  const moves = fc.array(move, { minLength: 1, maxLength: 30, size: 'max' });
  const lastChoices = fc.array(fc.nat(11), { minLength: 1 });
  await fc.assert(fc.asyncProperty(setUp, moves, lastChoices, play), { seed: 14, numRuns: 200 });
});
