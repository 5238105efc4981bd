import { ops, tensor } from 'node-cann';

await ops.roll(tensor([1, 2, 3]), [1]).data();
