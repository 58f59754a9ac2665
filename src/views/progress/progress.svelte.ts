import { NO_PROGRESS, type Progress } from '../../lessons/progress/format.ts';
import { PROGRESS_KEY, ProgressStore } from '../../lessons/progress/store.ts';
import type { Snapshot, StorageStatus } from '../../lessons/progress/store.ts';

let snapshot: Snapshot = $state.raw({ progress: NO_PROGRESS, status: 'saved' });

/** Records, exports, imports and resets. */
export const progressStore = new ProgressStore(
  () => localStorage,
  (latest) => (snapshot = latest),
);

/** The learner's progress, which follows every change here and in other tabs. */
export const saved = {
  get progress(): Progress {
    return snapshot.progress;
  },
  get status(): StorageStatus {
    return snapshot.status;
  },
};

window.addEventListener('storage', ({ key }) => {
  // The key is null when all storage has been cleared.
  if (key === PROGRESS_KEY || key === null) progressStore.refresh();
});
