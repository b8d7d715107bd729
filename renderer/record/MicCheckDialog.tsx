import { Play } from 'lucide-react';
import { useEffect, type JSX } from 'react';
import { useMicrophone } from '../capture/microphone.ts';
import { playSound, silence, wavFile } from '../takes/playback.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice } from '../ui/Notice.tsx';
import { attempt } from '../ui/toasts.ts';
import { LevelMeter } from './LevelMeter.tsx';
import { useMicCheck, type MicCheck } from './use-mic-check.ts';

const SENTENCE = 'Pack your boots, little brother. We cross the pass before the first snow falls!';

function Findings({ verdict }: Pick<MicCheck & { step: 'done' }, 'verdict'>): JSX.Element {
  const { findings, roomDb, speechDb, peakDb } = verdict;
  return (
    <>
      {findings.map(({ ok, message }) => (
        <Notice key={message} tone={ok ? 'done' : 'warning'}>
          {message}
        </Notice>
      ))}
      <p className="muted small">
        Room {roomDb.toFixed(0)} dB · voice {speechDb.toFixed(0)} dB · loudest {peakDb.toFixed(0)}{' '}
        dB
      </p>
    </>
  );
}

export function MicCheckDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const { check, listening, start } = useMicCheck();
  const isOpen = useMicrophone(({ state }) => state === 'open');
  useEffect(() => silence, [check.step]);
  return (
    <Dialog
      title="Microphone check"
      onClose={onClose}
      actions={
        <>
          <LevelMeter />
          <span className="grow" />
          {check.step === 'done' && (
            <Button
              icon={Play}
              onClick={() => void attempt(playSound('mic-check', wavFile(check.speech)))}
            >
              Hear yourself
            </Button>
          )}
          <Button look="primary" data-autofocus disabled={listening || !isOpen} onClick={start}>
            {check.step === 'done' ? 'Check again' : 'Start'}
          </Button>
        </>
      }
    >
      {check.step === 'interrupted' && (
        <Notice tone="error">The microphone stopped during the check.</Notice>
      )}
      {check.step === 'done' ? (
        <Findings verdict={check.verdict} />
      ) : (
        <>
          <h2 role="status">
            {check.step === 'room' && `Stay quiet… ${check.secondsLeft}`}
            {check.step === 'speech' && `Now read this aloud… ${check.secondsLeft}`}
            {!listening && 'First stay quiet for a moment. Then read this in your acting voice:'}
          </h2>
          <p className={check.step === 'speech' ? 'line-words' : 'line-words muted'}>{SENTENCE}</p>
        </>
      )}
    </Dialog>
  );
}
