import type { JSX } from 'react';
import { SOUNDTRACK } from '../../../../shared/games/ff9/cinematics/cinematics.ts';
import { MOVIES } from '../../../../shared/games/ff9/cinematics/movies.ts';
import { useItems } from '../../use-items.ts';
import { MovieRow } from './MovieRow.tsx';
import './Cinematics.css';

const GROUPS = [...Map.groupBy(MOVIES, ({ group }) => group)];

export function Cinematics(): JSX.Element | null {
  const attached = useItems(SOUNDTRACK);
  if (!attached) return null;
  return (
    <div className="page stack cinematics">
      <h1>Cinematics</h1>
      <p className="muted">
        A file replaces all the sound of a movie, so mix the voices with the music and effects in an
        audio editor first. It is exported in stereo, at the level you gave it. The movies have the
        names of the game’s video files.
      </p>
      {GROUPS.map(([group, movies]) => (
        <section key={group}>
          <h2 className="eyebrow">{group}</h2>
          <ul className="plain">
            {movies.map(({ name }) => (
              <MovieRow key={name} movie={name} sound={attached.get(name)} />
            ))}
          </ul>
        </section>
      ))}
    </div>
  );
}
