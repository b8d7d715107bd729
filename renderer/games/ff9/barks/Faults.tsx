import type { JSX } from 'react';
import type { RuleFault } from '../../../../shared/games/ff9/barks/faults.ts';
import { Notice } from '../../../ui/Notice.tsx';

interface Props {
  faults: RuleFault[];
  fields: RuleFault['field'][];
}

export function Faults({ faults, fields }: Props): JSX.Element[] {
  return faults
    .filter(({ field }) => fields.includes(field))
    .map(({ severity, message }, index) => (
      <Notice key={index} tone={severity}>
        {message}
      </Notice>
    ));
}
