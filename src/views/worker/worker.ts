import { expose } from 'comlink';
import { jobsFor } from './jobs.ts';

expose(jobsFor((progress) => postMessage({ progress })));
