import './noEval.ts';
import '@fontsource-variable/inter';
import { mount } from 'svelte';
import App from './shell/App.svelte';
import { startSession } from './shell/session.ts';
import { messageOf } from './state/dialogs.svelte.ts';
import './styles/base.css';
import './styles/tokens.css';

startSession().then(
  () => mount(App, { target: document.body }),
  (error: unknown) => (document.body.textContent = `Bimoment could not start: ${messageOf(error)}`),
);
