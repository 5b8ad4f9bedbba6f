import { Updates } from '@microsoft/fast-element';

/** FAST updates in the next animation frame. Running its queue at once keeps that wait out of its time. */
export const flush = Updates.process;
