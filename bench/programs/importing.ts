import 'node-cann';
