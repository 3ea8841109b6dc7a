import { JsonPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA, inject, signal } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import 'guiraffe';
import { FieldAccessor } from './field-accessor';

const blank = { name: '', boss: '', active: false, age: null as number | null };

@Component({
  selector: 'app-people',
  imports: [ReactiveFormsModule, FieldAccessor, JsonPipe],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <g-action name="add" label="Add" [disabled]="!person.value.name" (g-action)="add()" />
    <form [formGroup]="person">
      <g-text-field gField formControlName="name" label="Name" />
      <g-select gField formControlName="boss" label="Boss">
        @for (each of people(); track each.name) {
          <g-option>{{ each.name }}</g-option>
        }
      </g-select>
      <g-checkbox gField formControlName="active" label="Active" />
      <g-number-field gField formControlName="age" label="Age" />
      <g-button action="add" [variant]="person.value.active ? 'primary' : undefined" />
    </form>
    <g-table label="People" [rows]="people()" (g-selection-change)="person.reset($event.detail.selection[0])" />
    <output>{{ person.value | json }}</output>
  `,
})
export class People {
  people = signal<(typeof blank)[]>([{ ...blank, name: 'Ada', age: 36 }]);
  person = inject(NonNullableFormBuilder).group(blank);

  add() {
    this.people.update((people) => [this.person.getRawValue(), ...people]);
    this.person.reset();
  }
}
