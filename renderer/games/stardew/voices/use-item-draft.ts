export { useItemDraft } from '../../use-item-draft.ts';
