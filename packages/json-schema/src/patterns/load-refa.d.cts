import type * as refa from 'refa';

export function loadRefa(): typeof refa;
