import type { cli as english } from '../en/cli.ts';

export const cli: typeof english = {
  help: `Longhand 一步一步演示竖式和高精度运算。

用法
  longhand [--port N] [--host H] [--no-open]   启动并打开应用；端口为 0 时自动选择
  longhand "835*49"                            输出得数；"-" 表示从标准输入读算式
  longhand "835*49" --show paper               显示计算过程
  longhand "804-267" --check 663               判断得数对不对，错了就说明原因
  longhand judge TASK [FILE] [--remainder]     计算评测输入文件，每组数据输出一行

算式
  478+356   5003-1847   835*49   7546/23   100!   1!+...+20!   digits(100!)

选项
  --show WHAT    paper、steps、json、svg 或 latex
  --step N       配合 --show：显示第 N 步；0 是列式
  --method ID    例如 mul-deferred；写错时会列出可用的方法
  --base N       2 到 36，或不超过 1000000000 的 10 的幂
  --style ID     us、uk、cn、ru、fr 或 de
  --lang ID      en、zh 或 ru
  --decimal      除到小数部分
  --places N     商最多保留的小数位数（100）
  -h, --help     显示本帮助
  -v, --version  显示版本号

评测任务（从 FILE 或标准输入读取）
  add, sub, mul, div         两个数，或组数 T 和 T 对数；div --remainder 输出 "q r"
  factorial, factorial-sum   每组一个 n
  factorial-digits           组数 T 和 T 个 n

退出码：0 成功，1 --check 的得数不对，2 输入有误。`,
  serving: (url) => `Longhand 已启动：${url}`,
  howToStop: '按 Ctrl+C 停止。',
  ambiguous: (typed, read, other, otherText) =>
    `提示：${typed} 被读作 ${read}。如果你想写的是 ${other}，请输入：${otherText}`,
  right: (answer) => `正确：${answer}`,
  wrong: (given, answer) => `${given} 不对，正确的得数是 ${answer}。`,
  atCharacter: (message, place) => `${message}（第 ${place} 个字符）`,
  unknownFlag: (flag) => `没有 ${flag} 这个选项。请看 longhand --help。`,
  needsValue: (flag) => `${flag} 后面需要一个值。请看 longhand --help。`,
  takesNoValue: (flag) => `${flag} 不需要值。`,
  misplacedFlag: (flag, usage) => `${flag} 只能这样用：${usage}`,
  conflict: (first, second) => `${first} 和 ${second} 不能同时使用。`,
  extraArgument: (argument) =>
    `多出了“${argument}”。算式和带空格的文件名要加引号：longhand "835 * 49"。`,
  needsTask: (tasks) => `judge 后面需要任务名：${tasks}。`,
  noSuchFile: (path) => `找不到文件“${path}”。`,
  notAFile: (path) => `“${path}”是文件夹，不是文件。`,
  cannotRead: (path, code) => `无法读取“${path}”（${code}）。`,
  portInUse: (port) => `端口 ${port} 已被占用。请用 --port 换一个，或用 --port 0 自动选择。`,
  cannotListen: (address, code) => `无法在 ${address} 启动（${code}）。请检查 --host 和 --port。`,
  appNotBuilt: '应用还没有构建。请运行 npm run build。',
  failed: (cause) => `未能完成：${cause}`,
};
