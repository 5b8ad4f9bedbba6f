import 'acme-widgets';

export default { title: 'Rating', component: 'ui-rating' };

export const Three = { args: { stars: 3 } };
