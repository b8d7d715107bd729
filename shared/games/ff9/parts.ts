import { barks } from './barks/barks.ts';
import { variants } from './variants/variants.ts';

export const PARTS = [variants, barks];
