// react-jsonschema-form with its default theme and validator. As by default, it validates only on submit.
export default {
  package: '@rjsf/core',
  schemaForm: {
    entry: `
      export { default as Form } from '@rjsf/core';
      export { default as validator } from '@rjsf/validator-ajv8';
      export { createElement } from 'react';
      export { createRoot } from 'react-dom/client';`,
    mount(host, { schema, record }, { Form, validator, createElement, createRoot }) {
      let value = record;
      const onChange = ({ formData }) => (value = formData);
      createRoot(host).render(createElement(Form, { schema, validator, initialFormData: record, onChange }));
      return { value: () => value };
    },
  },
};
