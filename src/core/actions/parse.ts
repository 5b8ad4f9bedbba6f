import { parseEventName, type EventName } from '../events/keys.js';

/** One `event->tag#method` of a `data-action` attribute. */
export interface Action extends EventName {
  text: string;
  /** Missing when the text has another shape. */
  tag?: string;
  method?: string;
}

/** The actions in a `data-action` attribute, which are set apart by white space. */
export function parseActions(attribute: string | null): Action[] {
  return (attribute?.match(/\S+/g) ?? []).map((text) => {
    const arrow = text.lastIndexOf('->');
    const [tag, method, extra] = text.slice(arrow + 2).split('#', 3);
    if (arrow < 1 || !tag || !method || extra !== undefined) return { text, type: '' };
    return { text, ...parseEventName(text.slice(0, arrow)), tag: tag.toLowerCase(), method };
  });
}
