import { FileAudio } from 'lucide-react';
import { useRef, type JSX } from 'react';
import { Button } from '../ui/Button.tsx';
import { addFiles } from './add-files.ts';

export function AddFilesButton({ line }: { line: string }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button
        look="quiet"
        icon={FileAudio}
        title="Or drop audio files on the line"
        onClick={() => input.current?.click()}
      >
        Add a file
      </Button>
      <input
        ref={input}
        hidden
        multiple
        type="file"
        accept="audio/*,.wav,.flac,.mp3,.ogg,.opus,.m4a,.aif,.aiff"
        onChange={({ target }) => {
          void addFiles(line, [...(target.files ?? [])]);
          target.value = '';
        }}
      />
    </>
  );
}
