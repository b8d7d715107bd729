import { useRef, type JSX, type ReactNode } from 'react';
import { Button } from '../ui/Button.tsx';

interface Props {
  onChoose: (files: File[]) => void;
  children: ReactNode;
}

export function SplitFileButton({ onChoose, children }: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button look="primary" onClick={() => input.current?.click()}>
        {children}
      </Button>
      <input
        ref={input}
        hidden
        type="file"
        onChange={({ target }) => {
          onChoose([...(target.files ?? [])]);
          target.value = '';
        }}
      />
    </>
  );
}
