/** Told now and then that `done` of `total` steps of a named stage are finished. */
export type Progress = (stage: string, done: number, total: number) => void;
