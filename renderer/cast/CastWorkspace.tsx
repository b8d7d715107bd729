import { ArrowLeftRight, ChartBar, Drama, Users } from 'lucide-react';
import type { JSX } from 'react';
import { Pages, type Page } from '../ui/Pages.tsx';
import { Actors } from './Actors.tsx';
import { Characters } from './Characters.tsx';
import { HandOffs } from './HandOffs.tsx';
import { ProgressChart } from './ProgressChart.tsx';
import './CastWorkspace.css';

const PAGES: Page[] = [
  { id: 'characters', name: 'Characters', Icon: Drama, Screen: Characters },
  { id: 'actors', name: 'Actors', Icon: Users, Screen: Actors },
  { id: 'progress', name: 'Progress', Icon: ChartBar, Screen: ProgressChart },
  { id: 'hand-offs', name: 'Hand-offs', Icon: ArrowLeftRight, Screen: HandOffs },
];

export function CastWorkspace(): JSX.Element {
  return <Pages label="Cast pages" pages={PAGES} />;
}
