import { Swords } from 'lucide-react';
import type { JSX } from 'react';
import type { LineDetail } from '../../../../shared/api/script.ts';
import type { Ff9Address } from '../../../../shared/games/ff9/address.ts';
import { foldPath } from '../../../../shared/games/ff9/barks/paths.ts';
import { BARK_RULE, inFileOrder } from '../../../../shared/games/ff9/barks/rule.ts';
import { useView } from '../../../studio/view.ts';
import { Button } from '../../../ui/Button.tsx';
import { useItems } from '../../use-items.ts';
import { openRule } from './use-barks.ts';

export function EditBarkLink({ line }: { line: LineDetail }): JSX.Element | null {
  const rules = useItems(BARK_RULE);
  const address = line.address as Ff9Address;
  if (address.kind !== 'bark' || !rules) return null;
  const edit = (): void => {
    const path = foldPath(address.path);
    const found = inFileOrder(rules).find(([, { paths }]) => paths.map(foldPath).includes(path));
    openRule(found?.[0] ?? null);
    useView.setState({ workspace: 'game', tool: 'barks' });
  };
  return (
    <Button icon={Swords} onClick={edit}>
      Edit this bark
    </Button>
  );
}
