import { mount } from 'svelte';
import App from './App.svelte';
import { storeForOffline } from './offline/register.ts';
import { locale } from './shell/locale.svelte.ts';
import './theme.css';

void locale
  .load()
  .then(() => mount(App, { target: document.getElementById('app') ?? document.body }));

addEventListener('load', storeForOffline);
