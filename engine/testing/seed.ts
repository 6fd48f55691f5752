import fc from 'fast-check';

// SEED picks other inputs, and RUNS multiplies their number, for a longer search than the suite's.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1997) });
