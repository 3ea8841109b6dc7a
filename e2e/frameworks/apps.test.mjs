// One screen, written in each framework, and one journey through all of them.
import { describe, it } from 'node:test';
import { createRoutes } from './apps/htmx-server.mjs';
import { expect, useApp } from './harness.mjs';

const HOST = "document.querySelector('app-people')";
const APPS = {
  React: {
    main: `import { createElement, StrictMode } from 'react';
      import { createRoot } from 'react-dom/client';
      import { People } from './react.tsx';
      createRoot(${HOST}).render(createElement(StrictMode, null, createElement(People)));`,
  },
  Vue: {
    main: `import { createApp } from 'vue'; import People from './People.vue'; createApp(People).mount(${HOST});`,
  },
  Svelte: {
    main: `import { mount } from 'svelte'; import People from './People.svelte'; mount(People, { target: ${HOST} });`,
  },
  Angular: {
    main: `import '@angular/compiler';
      import { bootstrapApplication } from '@angular/platform-browser';
      import { People } from './angular.ts';
      bootstrapApplication(People);`,
  },
  htmx: { main: "import './htmx.js';", routes: createRoutes() },
};

const BLANK = { name: '', boss: '', active: false, age: null };
const GRACE = { name: 'Grace', boss: 'Ada', active: true, age: 1234.5 };

async function journey(page) {
  const [name, age] = [page.getByRole('textbox', { name: 'Name' }), page.getByLabel('Age', { exact: true })];
  const [boss, active] = [page.getByRole('combobox', { name: 'Boss' }), page.getByRole('checkbox', { name: 'Active' })];
  const add = page.getByRole('button', { name: 'Add' });
  const cell = (text) => page.getByRole('gridcell', { name: text, exact: true }).first();
  const expectModel = (model) =>
    expect.poll(async () => JSON.parse(await page.locator('output').textContent())).toEqual(model);

  // Properties reach the elements.
  await expect(cell('Ada')).toBeVisible();
  await expect(add).toBeDisabled();

  // Edits reach the model, typed. Their echo moves no caret and rewrites no text.
  await name.pressSequentially('Gce');
  await expect(name).toHaveValue('Gce');
  await expectModel({ ...BLANK, name: 'Gce' });
  for (const key of ['ArrowLeft', 'ArrowLeft', 'r', 'a']) await page.keyboard.press(key);
  await boss.click();
  await page.getByRole('option', { name: 'Ada' }).click();
  await active.click();
  await age.pressSequentially('1,234.50');
  await expectModel(GRACE);
  await expect(age).toHaveValue('1,234.50');
  await expect(age).toBeFocused();
  await expect(boss).toHaveText('Ada');
  await expect(page.locator('g-button')).toHaveJSProperty('variant', 'primary');

  // The framework handles the action. Its model reaches the fields, and a property that it drops has its default.
  await add.click();
  await expect(cell('Grace')).toBeVisible();
  await expectModel(BLANK);
  for (const field of [name, age]) await expect(field).toHaveValue('');
  await expect(boss).toHaveText('');
  await expect(active).not.toBeChecked();
  await expect(add).toBeDisabled();
  await expect(page.locator('g-button')).toHaveJSProperty('variant', 'default');

  // The list of options has been rendered again.
  await boss.click();
  await expect(page.getByRole('option')).toHaveText(['Grace', 'Ada']);
  await page.keyboard.press('Escape');

  // An event reaches the framework, with its detail.
  await cell('Grace').click();
  await expectModel(GRACE);
  await expect(name).toHaveValue('Grace');
  await expect(age).toHaveValue('1,234.5');
  await expect(boss).toHaveText('Ada');
  await expect(active).toBeChecked();
}

describe('properties, two-way values, an action, a list and an event', () => {
  for (const [framework, app] of Object.entries(APPS)) it(`work in ${framework}`, () => useApp(app, journey));
});

describe('a morph', () => {
  function routes() {
    let version = 0;
    const screen = () => `
      <main id="screen" hx-ext="morph" hx-swap="morph" hx-get="/again" hx-trigger="keyup[key=='F2']">
        <h1>Version ${++version}</h1>
        <g-button variant="primary">Styled</g-button>
        <g-form>
          <g-text-field name="title" label="Title" required></g-text-field>
          <g-field-array name="tags" label="Tags" min="1" add-label="Add tag">
            <template><g-text-field aria-label="Tag"></g-text-field></template>
          </g-field-array>
        </g-form>
        <g-tabs label="Pages">
          <g-tab label="First">One</g-tab>
          <g-tab label="Lazy">
            <template><g-text-field label="Note"></g-text-field></template>
          </g-tab>
        </g-tabs>
      </main>`;
    return { '/': screen, '/again': screen };
  }

  /** Changes all that the server's HTML does not know of, morphs from the field `focused`, and expects no loss. */
  async function morphFrom(page, focused) {
    const box = (name) => page.getByRole('textbox', { name });
    const look = () =>
      page.getByRole('button', { name: 'Styled' }).evaluate((button) => getComputedStyle(button).backgroundColor);
    await box('Title').fill('Kept');
    await page.getByRole('button', { name: 'Add tag' }).click();
    await box('Tag').nth(1).fill('second');
    await box('Tag').first().fill('first');
    await page.getByRole('tab', { name: 'Lazy' }).click();
    await box('Note').fill('A note');
    const before = await look();
    for (const [index, name] of focused.entries()) {
      await box(name).last().press('F2');
      await expect(page.getByRole('heading')).toHaveText(`Version ${index + 2}`);
      await expect(box(name).last()).toBeFocused();
    }
    await expect(box('Note')).toHaveValue('A note');
    await expect(box('Tag').nth(1)).toHaveValue('second');
    await expect(page.locator('g-form')).toHaveJSProperty('value', { title: 'Kept', tags: ['first', 'second'] });
    expect(await look()).toBe(before);
  }

  it('keeps styling, edits, rows and the content of a lazy tab', () =>
    useApp({ main: "import 'guiraffe'; import 'idiomorph/htmx';", routes: routes() }, (page) =>
      morphFrom(page, ['Title', 'Title']),
    ));

  it('keeps the focus in a row or a lazy tab too, with the callback', () =>
    useApp({ main: APPS.htmx.main, routes: routes() }, (page) => morphFrom(page, ['Tag', 'Note'])));
});
