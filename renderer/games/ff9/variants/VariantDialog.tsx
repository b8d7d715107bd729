import { useQuery } from '@tanstack/react-query';
import { useId, useState, type JSX } from 'react';
import {
  addingSpeaker,
  hasHeading,
  listedNames,
  messageFault,
  messagesListing,
} from '../../../../shared/games/ff9/variants/speaker-variants.ts';
import {
  kindOf,
  LONGEST_VARIANT_NAME,
  sameName,
} from '../../../../shared/games/ff9/variants/variant.ts';
import { count } from '../../../../shared/text/count.ts';
import { decide } from '../../../studio/decisions.ts';
import { useProject } from '../../../studio/use-studio.ts';
import { Button } from '../../../ui/Button.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { Field } from '../../../ui/Field.tsx';
import { Notice } from '../../../ui/Notice.tsx';
import { messagesOfZone, type Message } from './use-message.ts';

const BY_NUMBER =
  'Where speakers have one name or none, type the number that the scene gives the speaker. Game › Play-test finds it for you.';

/** A number means an actor, and a listed name keeps the list's letter case. */
function nameFrom(typed: string, listed: string[]): string {
  const actor = /^(?:id ?)?(\d{1,9})$/i.exec(typed)?.[1];
  if (actor !== undefined) return `ID${Number(actor)}`;
  return listed.find((name) => sameName(name, typed)) ?? typed;
}

export function VariantDialog({
  message,
  onClose,
}: {
  message: Message;
  onClose: () => void;
}): JSX.Element {
  const { language } = useProject();
  const [typed, setTyped] = useState('');
  const [wholeZone, setWholeZone] = useState(false);
  const listId = useId();
  const listed = listedNames(message.plain);
  const { data: zone } = useQuery({
    queryKey: ['call', 'messages of zone', message.zone],
    queryFn: () => messagesOfZone(message.zone),
    enabled: listed.length > 0,
  });
  const name = nameFrom(typed.trim(), listed);
  const fault = name === '' ? null : messageFault(name, message.plain, language);
  const inZone = fault === null ? messagesListing(name, zone?.values() ?? [], language) : [];
  const messages = wholeZone && inZone.length > 0 ? inZone : [message.plain];
  const add = (): void => {
    if (name === '') return;
    const done = `Added ${name} to ${count(messages.length, 'message')}.`;
    void decide('adding the variant', 'lines.add', addingSpeaker(name, messages, language), done);
    onClose();
  };
  return (
    <Dialog
      title="Add a variant"
      onClose={onClose}
      onSubmit={add}
      actions={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button look="primary" type="submit" disabled={name === ''}>
            {fault === null ? 'Add' : 'Add anyway'}
          </Button>
        </>
      }
    >
      <p>
        When several characters say one message, each can have a recording. Anyone without a variant
        gets the plain line.
      </p>
      <Field
        label={hasHeading(message.plain) ? 'Speaker’s name or number' : 'Speaker’s number'}
        hint={BY_NUMBER}
      >
        {(id) => (
          <input
            id={id}
            data-autofocus
            list={listId}
            maxLength={LONGEST_VARIANT_NAME}
            spellCheck={false}
            placeholder={listed.length > 0 ? `${listed.slice(0, 3).join(', ')}…` : undefined}
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
        )}
      </Field>
      <datalist id={listId}>
        {listed.map((each) => (
          <option key={each} value={each} />
        ))}
      </datalist>
      {listed.length > 0 && kindOf(name) === 'speaker' && fault === null && (
        <Checkbox checked={wholeZone} onChange={setWholeZone}>
          {inZone.length > 0
            ? `Give ${name} all ${inZone.length} such messages in this zone`
            : 'Give them all such messages in this zone'}
        </Checkbox>
      )}
      {fault !== null && <Notice tone="warning">{fault}</Notice>}
    </Dialog>
  );
}
