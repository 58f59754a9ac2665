/** The programming languages of the listings. */
export const PROGRAMMING_LANGUAGES = {
  python: { name: 'Python', extension: 'py' },
  cpp: { name: 'C++', extension: 'cpp' },
  javascript: { name: 'JavaScript', extension: 'js' },
  pascal: { name: 'Pascal', extension: 'pas' },
} as const;

export type ProgrammingLanguage = keyof typeof PROGRAMMING_LANGUAGES;
