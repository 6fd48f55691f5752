import { Printer } from '../engine/notebook/display.ts';
import { basisDisplay } from '../engine/notebook/displays/basis.ts';
import { outputText } from '../engine/notebook/export/text.ts';
import { hilbertDisplay } from '../engine/notebook/displays/hilbert.ts';
import { gradedBasis } from '../engine/structure/invariants.ts';
import { fullReport, type Extras } from '../engine/notebook/report.ts';
import { readSystem, type SystemSettings } from '../engine/notebook/system-file.ts';
import { problemOf } from '../engine/notebook/task.ts';
import { computeBasis, type AlgorithmName } from '../engine/structure/basis.ts';
import { finish } from '../engine/work.ts';
import { EXIT, Failure } from './failure.ts';
import { describeProblem, printNotes, readSource } from './source.ts';

interface BasisFlags extends SystemSettings, Extras {
  readonly algorithm: AlgorithmName;
  readonly json?: boolean;
}

export async function printBasis(path: string, flags: BasisFlags): Promise<void> {
  const source = await readSource(path);
  try {
    const { system, ringIsGuessed, notes } = finish(readSystem(source.text, flags));
    printNotes(source, notes);
    const basis = finish(computeBasis(system, flags.algorithm));
    if (flags.json) {
      console.log(JSON.stringify(finish(fullReport(basis, flags))));
      return;
    }
    const displays = [
      basisDisplay(basis, ringIsGuessed),
      ...(flags.invariants ? [hilbertDisplay(finish(gradedBasis(basis)))] : []),
    ];
    console.log(displays.map((display) => outputText(display.render(new Printer(Infinity)))).join('\n\n'));
  } catch (error) {
    const problem = problemOf(error, { from: 0, to: 0 });
    throw new Failure(describeProblem(source, problem), EXIT[problem.cause]);
  }
}
