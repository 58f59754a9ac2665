import { mount } from 'svelte';
import App from './App.svelte';
import { storeForOffline } from './offline/register.ts';
import { locale } from './shell/locale.svelte.ts';
import './theme.css';

// Waiting for the language keeps English from flashing up first.
void locale
  .load()
  .then(() => mount(App, { target: document.getElementById('app') ?? document.body }));

addEventListener('load', storeForOffline);
