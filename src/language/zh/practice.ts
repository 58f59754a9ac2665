import type { practice as english } from '../en/practice.ts';

export const practice: typeof english = {
  skill: '练习内容',
  mix: '帮我选题',
  size: '数的大小',
  digits: (count) => `${count}位数`,
  another: '换一题',
  next: '下一题',
  afterSlip: '这道题专门练刚才出错的地方。',
  tally: (right, tried) => `做了${tried}题，全对${right}题`,
  progress: '学习记录',
  talliesMean: '全对的题数 / 做过的题数',

  savedProgress: '保存的学习记录',
  onThisDevice: '学习记录只保存在这台设备上。导出后可以备份，也可以带到别的设备上。',
  export: '导出',
  import: '导入',
  reset: '清空',
  saveDamaged: '另存损坏的数据',
  confirmReset: '要清空这台设备上练习和课程的全部记录吗？清空后不能恢复。',
  keep: '保留',
  erase: '全部清空',
  storage: {
    blocked: '浏览器不允许 Longhand 保存数据。关闭页面前，请先导出学习记录。',
    full: '浏览器的存储空间满了，新的记录存不进去。关闭页面前，请先导出。',
    damaged: '一部分学习记录损坏了。能读出的都已保留，损坏的数据另外存放。',
    newer: '这台设备上的记录是新版 Longhand 保存的，不会被改动。关闭页面前，请导出这次的记录。',
  },
  outcomes: {
    merged: '文件里的记录已经合并进来了。',
    partly: '文件有损坏，能读出的记录已经合并进来了。',
    newer: '这个文件来自新版 Longhand，没有做任何改动。',
    unreadable: '这不是 Longhand 的学习记录文件，没有做任何改动。',
    erased: '学习记录已清空。',
    notErased: '本页已重新开始，但设备上保存的记录没有被清空。',
  },
};
