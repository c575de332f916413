export {
  LATEX,
  PLAIN,
  writeChain,
  writeDefinition,
  writeRange,
  type Notation,
} from '../../symbolic/claims/notation.js';
