import { check, stage, time } from './stage.js';

/** A form of labelled, required fields: creates it, submits it with all of them empty, and resets it. */
export default function fields(load, { size }) {
  const form = stage.appendChild(document.createElement('form'));
  const invalid = () => form.querySelectorAll('text-field:invalid').length;
  const heard = { invalid: 0, submit: 0 };

  return {
    async prepare() {
      await load();
      await customElements.whenDefined('text-field');
      for (const type of Object.keys(heard)) {
        // Otherwise the browser logs each hidden field that it cannot focus.
        const count = (event) => {
          heard[type] += 1;
          event.preventDefault();
        };
        form.addEventListener(type, count, true);
      }
    },

    async create() {
      const rows = Array.from(
        { length: size },
        (_, index) =>
          `<label for="f${index}">Field</label><text-field id="f${index}" name="f${index}" required></text-field>`,
      );
      const elapsed = await time(() => (form.innerHTML = rows.join('')));
      check('Fields that miss their value', invalid(), size);
      return elapsed;
    },

    async submit() {
      const elapsed = await time(() => form.requestSubmit());
      check('Fields that said that they are invalid', heard.invalid, size);
      check('Submissions', heard.submit, 0);
      return elapsed;
    },

    async reset() {
      const elapsed = await time(() => form.reset());
      check('Fields that show their error', form.querySelectorAll(':state(user-invalid)').length, 0);
      return elapsed;
    },

    /** Not timed. */
    async fill() {
      await time(() => form.querySelectorAll('text-field').forEach((field) => (field.value = 'text')));
      check('Fields that miss their value', invalid(), 0);
    },

    async resetFilled() {
      const elapsed = await time(() => form.reset());
      check('Fields that miss their value', invalid(), size);
      return elapsed;
    },
  };
}
