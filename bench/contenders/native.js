// The limit: built-in elements, and a bare windowed <table> (no ARIA, no keyboard) over an index array.
import { h } from '../page/h.js';

export default {
  limit: true,
  button: {
    entry: '',
    create: (label) => h('button', {}, label),
    showsDisabled: (el) => el.matches(':disabled'),
  },
  field: {
    entry: '',
    css: 'label { display: block }',
    create: ({ name, label }) => h('label', {}, label, h('input', { name, required: true })),
    validate(form) {
      form.addEventListener('invalid', (e) => e.preventDefault(), true); // no animated browser bubble
      form.requestSubmit();
    },
    showsError: (field) => field.control.matches(':user-invalid'),
  },
  table: {
    entry: '',
    css: `.view { position: sticky; top: 0; height: 100%; contain: strict }
      table { table-layout: fixed; width: 1150px; border-spacing: 0 } td { height: 40px; padding: 0 }`,
    features: ['sort', 'localeSort', 'filter'],
    mount(host, { rows, columns, rowHeight }) {
      const visible = host.clientHeight / rowHeight;
      const cells = Array.from({ length: visible }, () => columns.map(() => new Text()));
      const body = cells.map((line) => h('tr', {}, ...line.map((text) => h('td', {}, text))));
      const spacer = h('div');
      const scroller = h(
        'div',
        { style: 'height: 100%; overflow: auto' },
        h('div', { className: 'view' }, h('table', {}, ...body)),
        spacer,
      );
      const all = () => new Uint32Array(rows.length).map((_, i) => i);
      let index, range;
      const draw = () => {
        const first = range && Math.round((scroller.scrollTop / range) * (index.length - visible));
        cells.forEach((line, r) =>
          line.forEach((text, c) => {
            text.data = rows[index[first + r]]?.[columns[c].key] ?? '';
          }),
        );
      };
      const show = (next) => {
        index = next;
        range = Math.min(Math.max(index.length - visible, 0) * rowHeight, 8e6);
        spacer.style.height = `${range}px`;
        draw();
      };
      show(all());
      scroller.onscroll = draw;
      host.append(scroller);
      return {
        scroller: () => scroller,
        sort(key, { locale }) {
          if (typeof rows[0][key] === 'number') {
            const keys = new Float64Array(rows.length).map((_, i) => rows[i][key]);
            return show(all().sort((a, b) => keys[a] - keys[b]));
          }
          const keys = rows.map((row) => row[key]);
          const { compare } = locale ? new Intl.Collator('en') : {};
          show(
            all().sort(
              locale
                ? (a, b) => compare(keys[a], keys[b])
                : (a, b) => (keys[a] < keys[b] ? -1 : keys[a] > keys[b] ? 1 : 0),
            ),
          );
        },
        filter: (key, text) => show(all().filter((i) => rows[i][key].toLowerCase().includes(text))),
      };
    },
  },
};
