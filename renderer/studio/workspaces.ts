import {
  Gamepad2,
  Headphones,
  Mic,
  Package,
  ScrollText,
  Send,
  Users,
  type LucideIcon,
} from 'lucide-react';
import type { ComponentType } from 'react';
import type { ProjectInfo } from '../../shared/api/studio.ts';
import { ActorHandOff } from '../cast/ActorHandOff.tsx';
import { CastWorkspace } from '../cast/CastWorkspace.tsx';
import { ExportWorkspace } from '../export/ExportWorkspace.tsx';
import { GameWorkspace } from '../games/GameWorkspace.tsx';
import { RecordWorkspace } from '../record/RecordWorkspace.tsx';
import { ReviewWorkspace } from '../review/ReviewWorkspace.tsx';
import { ScriptWorkspace } from '../script/ScriptWorkspace.tsx';
import type { Workspace } from './view.ts';

interface Tab {
  id: Workspace;
  name: string;
  Icon: LucideIcon;
  Screen: ComponentType;
}

const SCRIPT: Tab = { id: 'script', name: 'Script', Icon: ScrollText, Screen: ScriptWorkspace };
const RECORD: Tab = { id: 'booth', name: 'Record', Icon: Mic, Screen: RecordWorkspace };

/** An actor's copy has only what an actor needs. */
export function workspacesOf({ actor }: ProjectInfo): [Tab, ...Tab[]] {
  if (actor !== null)
    return [SCRIPT, RECORD, { id: 'cast', name: 'Send', Icon: Send, Screen: ActorHandOff }];
  return [
    SCRIPT,
    RECORD,
    { id: 'review', name: 'Review', Icon: Headphones, Screen: ReviewWorkspace },
    { id: 'cast', name: 'Cast', Icon: Users, Screen: CastWorkspace },
    { id: 'game', name: 'Game', Icon: Gamepad2, Screen: GameWorkspace },
    { id: 'export', name: 'Export', Icon: Package, Screen: ExportWorkspace },
  ];
}
