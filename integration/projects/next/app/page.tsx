import { Elements } from './elements';
import { Filters } from './filters';

const opens = (id: string) => ({ commandfor: id, command: '--toggle' });

export default function Page() {
  return (
    <>
      <Elements />
      <button {...opens('info')}>More</button>
      <lm-popup id="info" label="Details" closeLabel="Zu" width="300">
        Anything.
      </lm-popup>
      <button {...opens('edit')}>Edit</button>
      <lm-menu id="edit">
        <button>Cut</button>
      </lm-menu>
      <ui-toolbar>
        <button>Bold</button>
        <button>Italic</button>
      </ui-toolbar>
      <ui-rating maxStars={7} />
      <email-field name="email" required>
        <input />
      </email-field>
      <Filters />
    </>
  );
}
