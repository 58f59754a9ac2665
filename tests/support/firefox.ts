import { isProgram, onPath } from './programs.ts';

/** The browser that the FIREFOX setting names, or else one on the PATH. */
export function findFirefox(): string | undefined {
  const setting = process.env.FIREFOX;
  return (
    setting ? [setting, ...onPath(setting)] : ['firefox-esr', 'firefox'].flatMap(onPath)
  ).find(isProgram);
}
