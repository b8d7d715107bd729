import './api/no-eval.ts';
import '@fontsource-variable/inter';
import './ui/theme.css';
import './ui/controls.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { connect } from './api/events.ts';
import { queryClient } from './api/queries.ts';
import { App } from './studio/App.tsx';
import { onMenu } from './studio/menu.ts';

connect(onMenu);

// A file dropped beside a drop zone would otherwise replace the page.
for (const type of ['dragover', 'drop']) addEventListener(type, (event) => event.preventDefault());

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <QueryClientProvider client={queryClient}>
        <App />
      </QueryClientProvider>
    </StrictMode>,
  );
}
