import {
  messageId,
  variantType,
  type FieldLine,
  type MessageKey,
  type Variant,
} from '../../../../shared/games/ff9/variants/variant.ts';
import { inNameOrder } from '../../../../shared/games/ff9/variants/variants.ts';
import { sceneOf } from '../../../../shared/games/ff9/zones.ts';
import type { Status } from '../../../../shared/script/status.ts';
import { call } from '../../../api/client.ts';
import { useCall } from '../../../api/queries.ts';
import { useItems } from '../../use-items.ts';

type Line = FieldLine & { status: Status; takeCount: number };

export interface Message extends MessageKey {
  /** Its pages and choices. */
  plain: Line[];
  variants: { variant: Variant; lines: Line[] }[];
}

function isPlain({ address }: Line): boolean {
  return address.variant === undefined;
}

/** Null while it loads. */
export function useMessage(key: MessageKey | null): Message | null {
  const input = key && { scene: sceneOf(key.zone).id, entry: String(key.message) };
  const { data, isPlaceholderData } = useCall('lines.ofScene', input);
  const stored = useItems(variantType);
  if (!key || !data || !stored || isPlaceholderData) return null;
  const lines = data as Line[];
  const own = [...stored.values()].filter((variant) => messageId(variant) === messageId(key));
  return {
    zone: key.zone,
    message: key.message,
    plain: lines.filter(isPlain),
    variants: inNameOrder(own).map((variant) => ({
      variant,
      lines: lines.filter(({ address }) => address.variant === variant.name),
    })),
  };
}

/** The plain lines of a zone, by message. */
export async function messagesOfZone(zone: number): Promise<Map<number, FieldLine[]>> {
  const lines = (await call('lines.ofScene', { scene: sceneOf(zone).id })) as Line[];
  return Map.groupBy(lines.filter(isPlain), ({ address }) => address.message);
}
