import { Directive, ElementRef, inject } from '@angular/core';
import { NG_VALUE_ACCESSOR, type ControlValueAccessor } from '@angular/forms';
import type { FieldElement } from 'guiraffe';

@Directive({
  selector: '[gField]',
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: FieldAccessor, multi: true }],
  host: { '(input)': 'changed(field.modelValue)', '(focusout)': 'touched()' },
})
export class FieldAccessor implements ControlValueAccessor {
  field = inject<ElementRef<FieldElement>>(ElementRef).nativeElement;
  changed: (value: unknown) => void = () => {};
  touched = () => {};
  writeValue = (value: unknown) => (this.field.modelValue = value);
  setDisabledState = (disabled: boolean) => (this.field.disabled = disabled);
  registerOnChange = (listener: (value: unknown) => void) => (this.changed = listener);
  registerOnTouched = (listener: () => void) => (this.touched = listener);
}
