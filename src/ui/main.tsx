import './styles/tokens.css';
import './styles/base.css';
import './controls/controls.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './shell/app.tsx';
import { loadTypefaceAfterPlate } from './shell/typeface.ts';
import { workOffline } from './shell/updates.ts';
import { followAddress } from './state/actions.ts';
import { followPreferences } from './state/preferences.ts';

followPreferences();
// Before the first render, so that the solver starts while the page is laid out.
followAddress();
loadTypefaceAfterPlate();
workOffline();

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
