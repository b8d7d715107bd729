import { FileAudio } from 'lucide-react';
import type { JSX } from 'react';
import { FileButton } from '../ui/FileButton.tsx';
import { addFiles } from './add-files.ts';

export function AddFilesButton({ line }: { line: string }): JSX.Element {
  return (
    <FileButton
      look="quiet"
      icon={FileAudio}
      title="Or drop audio files on the line"
      picker={{ multiple: true, accept: 'audio/*,.wav,.flac,.mp3,.ogg,.opus,.m4a,.aif,.aiff' }}
      onChoose={(files) => void addFiles(line, files)}
    >
      Add a file
    </FileButton>
  );
}
