import { useRef, type ComponentProps, type JSX } from 'react';
import { Button } from './Button.tsx';

interface Props extends ComponentProps<typeof Button> {
  /** What the system's chooser should offer. */
  picker?: Pick<ComponentProps<'input'>, 'accept' | 'multiple'>;
  onChoose: (files: File[]) => void;
}

/** Asks for files whose contents the page will send, and whose paths it does not need. */
export function FileButton({ picker, onChoose, ...button }: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        hidden
        type="file"
        {...picker}
        onChange={({ target }) => {
          onChoose([...(target.files ?? [])]);
          target.value = '';
        }}
      />
    </>
  );
}
