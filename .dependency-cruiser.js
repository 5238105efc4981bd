// Which folder may import which, types included. docs/architecture.md explains it.

const within = (parent, names) => names.split(' ').map((name) => `${parent}/${name}`);

/** Each may import itself and those before it. */
const ORDER = [
  ...within('runtime', 'vocabulary statuses errors config when-settled rules backend device memory tensor'),
  ...within('runtime', 'op helper aclop testing'),
  'validation',
  ...within(
    'generator',
    'support definition expr model source cases emit explain diff verify import recording custom cli',
  ),
];

/** Types alone, which import nothing, so the command line is still built before anything is generated. */
const FUNCTION_TYPES = '^generated/functions/types';

const anyOf = (paths) => `^(${paths.join('|')})(/|\\.ts$)`;

export default {
  forbidden: [
    { name: 'no-circle', from: {}, to: { circular: true } },
    ...ORDER.map((folder, rank) => ({
      name: `${folder} imports only what comes before it`,
      from: { path: anyOf([folder]) },
      to: { pathNot: [anyOf(ORDER.slice(0, rank + 1)), FUNCTION_TYPES] },
    })),
    {
      name: 'entries never load the generator',
      from: { path: '^entries/' },
      to: { pathNot: anyOf(['entries', 'generated', 'runtime', 'validation']) },
    },
    {
      name: 'a new folder needs a place in .dependency-cruiser.js',
      from: { pathNot: anyOf([...ORDER, 'entries', 'generated']) },
      to: {},
    },
  ].map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    includeOnly: '^(entries|generated|generator|runtime|validation)/',
    doNotFollow: '^generated/',
  },
};
