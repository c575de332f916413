export { NODE_FAMILIES, type NodeFamily } from './proof/nodes.js';
