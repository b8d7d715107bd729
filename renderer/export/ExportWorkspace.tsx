import type { JSX } from 'react';
import { useGameScreens } from '../games/registry.ts';
import { SoundCard } from '../sound/SoundCard.tsx';
import { useProject } from '../studio/use-studio.ts';
import { Steps } from '../ui/Steps.tsx';
import { DetailsForm } from './DetailsForm.tsx';
import { ExportPanel } from './ExportPanel.tsx';
import './ExportWorkspace.css';

export function ExportWorkspace(): JSX.Element {
  const { game } = useProject();
  const { exportCards } = useGameScreens();
  return (
    <main className="export">
      <h1 className="unseen">Export</h1>
      <div className="export-cards">
        <div className="stack">
          <DetailsForm />
          <SoundCard />
          <section className="card stack">
            <h2>Hear it in {game.title}</h2>
            <Steps steps={game.installHelp} />
          </section>
        </div>
        <div className="stack">
          {exportCards.map((Card, index) => (
            <Card key={index} />
          ))}
        </div>
      </div>
      <ExportPanel />
    </main>
  );
}
