/** A folder of the engine imports only those before it. */
const LAYERS = [
  'coefficients',
  'algebra',
  'division',
  'completion',
  'parallel',
  'tableau',
  'structure',
  'notation',
  'notebook',
];

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    ...LAYERS.slice(0, -1).map((layer, i) =>
      forbid(
        `${layer}-imports-only-lower-layers`,
        { path: `^engine/${layer}/` },
        { path: `^engine/(${LAYERS.slice(i + 1).join('|')})/` },
      ),
    ),
    forbid(
      'engine-stands-alone',
      { path: '^engine/' },
      { path: '^(workers|app|cli)/|node_modules/(react|comlink|zustand)' },
    ),
    forbid('engine-and-page-need-no-node', { path: '^(engine|app)/' }, { dependencyTypes: ['core'] }),
    forbid('workers-know-no-front-end', { path: '^workers/' }, { path: '^(app|cli)/' }),
    forbid('front-ends-stand-apart', { path: '^(app|cli)/' }, { path: '^(app|cli)/', pathNot: '^$1/' }),
    forbid(
      'the-page-does-no-algebra',
      { path: '^app/' },
      {
        path: '^engine/(division|completion|parallel|tableau|structure)/|^engine/notebook/(commands|displays|evaluat)|^workers/notebook',
        dependencyTypesNot: ['type-only'],
      },
    ),
    forbid('no-cycles', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    exclude: 'kernels/|\\.test\\.ts$|/testing/',
  },
};
