/** What the command says. Flags, tasks and their values are the same in every language. */
export const cli = {
  help: `Longhand shows long arithmetic step by step.

Usage
  longhand [--port N] [--host H] [--no-open]   serve the app and open it; port 0 picks a free one
  longhand "835*49"                            print the answer; "-" reads standard input
  longhand "835*49" --show paper               show the working
  longhand "804-267" --check 663               say whether an answer is right, and if not, why
  longhand judge TASK [FILE] [--remainder]     answer a judge's input file, one line a case

Problems
  478+356   5003-1847   835*49   7546/23   100!   1!+...+20!   digits(100!)

Options
  --show WHAT    paper, steps, json, svg or latex
  --step N       with --show: show step N; 0 is the set-up
  --method ID    for example mul-deferred; a wrong one lists those that fit
  --base N       2 to 36, or a power of ten up to 1000000000
  --style ID     us, uk, cn, ru, fr or de
  --lang ID      en, zh or ru
  --decimal      divide on past the decimal mark
  --places N     the most decimal places of a quotient (100)
  -h, --help     print this help
  -v, --version  print the version

Judge's tasks (input from FILE or standard input)
  add, sub, mul, div         two numbers, or a count T and T pairs; div --remainder prints "q r"
  factorial, factorial-sum   one n a case
  factorial-digits           a count T and T values of n

Exit status: 0 done, 1 wrong answer in --check, 2 bad input.`,
  serving: (url: string): string => `Longhand is running at ${url}`,
  howToStop: 'Press Ctrl+C to stop it.',
  ambiguous: (typed: string, read: string, other: string, otherText: string): string =>
    `Note: ${typed} was read as ${read}. If you meant ${other}, write: ${otherText}`,
  right: (answer: string): string => `Right: ${answer}`,
  wrong: (given: string, answer: string): string => `${given} is wrong. The answer is ${answer}.`,
  atCharacter: (message: string, place: number): string => `${message} (at character ${place})`,
  unknownFlag: (flag: string): string => `There is no option ${flag}. See longhand --help.`,
  needsValue: (flag: string): string => `${flag} needs a value. See longhand --help.`,
  takesNoValue: (flag: string): string => `${flag} takes no value.`,
  misplacedFlag: (flag: string, usage: string): string => `${flag} only goes with: ${usage}`,
  conflict: (first: string, second: string): string => `Use ${first} or ${second}, not both.`,
  extraArgument: (argument: string): string =>
    `“${argument}” was not expected. Put a problem, or a file name with spaces, in quotes: longhand "835 * 49".`,
  needsTask: (tasks: string): string => `judge needs a task: ${tasks}.`,
  noSuchFile: (path: string): string => `There is no file “${path}”.`,
  notAFile: (path: string): string => `“${path}” is a folder, not a file.`,
  cannotRead: (path: string, code: string): string => `Cannot read “${path}” (${code}).`,
  portInUse: (port: number): string =>
    `Port ${port} is in use. Choose another with --port, or --port 0 for any free one.`,
  cannotListen: (address: string, code: string): string =>
    `Cannot serve at ${address} (${code}). Check --host and --port.`,
  appNotBuilt: 'The app is not built. Run npm run build.',
  failed: (cause: string): string => `Could not finish: ${cause}`,
};
