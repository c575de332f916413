// The entry point of the threads that `sweep` starts.
export { computeSweepPoint as default } from '../../constants/sweep.js';
