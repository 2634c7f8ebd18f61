import { ON_SIGNAL_FORMS } from './back-end';

// For what only reactive forms have, in a file whose other specs run on Signal Forms too.

type Define = (description: string, body: () => void | Promise<void>) => void;

export const itOnReactiveForms: Define = ON_SIGNAL_FORMS ? xit : it;

export const describeOnReactiveForms: Define = ON_SIGNAL_FORMS ? xdescribe : describe;
