// The functions that generated rules call. Users' generated code calls them too, so none may go or change.
export { isPrivateFormat } from '../vocabulary/formats.js';
export { fitsRow, nearestRow, rowFault } from './dtype-rows.js';
export * from './dtypes.js';
export { fail, show, text } from './failure.js';
export * from './lists.js';
export * from './numbers.js';
export * from './shapes.js';
export { fitsForm, formFault, sizeValues } from './sizes.js';
