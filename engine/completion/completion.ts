import type { Algebra } from '../algebra/algebra.ts';
import { dividesProperly, type Monomial } from '../algebra/monomial.ts';
import { isZero, leadingMonomial, primitive, type Polynomial } from '../algebra/polynomial.ts';
import { checkBasisSize } from '../division/minimal-basis.ts';
import { canonicalBasis } from './canonical.ts';
import { criterionThatHolds } from './criteria.ts';
import { normalForm } from './normal-form.ts';
import { Queue } from './queue.ts';
import { Reducers } from './reducers.ts';
import type { Event, Step, Steps } from './steps.ts';
import type { System } from './system.ts';
import type { Ancestor, Triple } from './triple.ts';

/** The basis T and the queue Q of a completion, and the moves on them that the published algorithms share. */
export class Completion {
  readonly algebra: Algebra;
  readonly queue: Queue;
  private basis: readonly Triple[] = [];
  private readonly reducers: Reducers;
  private readonly byLeading = new Map<Monomial, Triple>();
  private births = 0;
  private insertions = 0;

  constructor(private readonly system: System) {
    this.algebra = system.algebra;
    this.queue = new Queue(system.algebra.order);
    this.reducers = new Reducers(system.algebra, system.division);
  }

  /** Puts the non-zero generators into Q, each its own ancestor. */
  *start(): Steps {
    this.system.generators.forEach((generator, number) => {
      if (isZero(generator)) return;
      const polynomial = primitive(this.algebra.field, generator);
      const leading = leadingMonomial(polynomial);
      const ancestor = this.newAncestor(leading);
      this.queue.add({ name: { kind: 'input', number }, polynomial, leading, ancestor, prolonged: [] });
    });
    yield this.step({ kind: 'start' });
  }

  *select(): Steps<Triple> {
    const triple = this.queue.takeLowest();
    yield this.step({ kind: 'select', triple });
    return triple;
  }

  /** Whether a criterion shows that the triple need not be reduced. */
  *dismisses(triple: Triple): Steps<boolean> {
    const divisor = this.divisorOf(triple.leading);
    const criterion = divisor && criterionThatHolds(this.algebra, triple, divisor);
    if (criterion) yield this.step({ kind: 'criterion', triple, divisor, criterion });
    return criterion !== undefined;
  }

  *normalForm(triple: Triple): Steps<Polynomial> {
    const result = yield* normalForm(triple.polynomial, this.reducers);
    yield this.step({ kind: 'normal-form', triple, result });
    return result;
  }

  /** Moves to Q the elements of T whose leading monomial is a proper multiple of that of h. */
  *sendBack(h: Polynomial): Steps {
    const returned = this.basis.filter(({ leading }) => dividesProperly(leadingMonomial(h), leading));
    if (returned.length === 0) return;
    for (const triple of returned) {
      this.reducers.delete(triple.leading);
      this.byLeading.delete(triple.leading);
      this.queue.add(triple);
    }
    this.basis = this.basis.filter(({ leading }) => this.byLeading.has(leading));
    yield this.step({ kind: 'send-back', returned, because: h });
  }

  /** Inserts the normal form h of a triple into T. If the leading monomial dropped, h is its own ancestor. */
  *insert(h: Polynomial, from: Triple): Steps {
    const leading = leadingMonomial(h);
    const kept = leading === from.leading;
    const element: Triple = {
      name: kept && from.name.kind === 'element' ? from.name : { kind: 'element', number: this.insertions++ },
      polynomial: h,
      leading,
      ancestor: kept ? from.ancestor : this.newAncestor(leading),
      prolonged: kept ? from.prolonged : [],
    };
    this.basis = [...this.basis, element];
    checkBasisSize(this.basis.length);
    this.reducers.set(h);
    this.byLeading.set(leading, element);
    yield this.step({ kind: 'insert', element, from });
  }

  /**
   * Queues the non-multiplicative prolongations that have not been made yet.
   * Every element's marks are overwritten, which the papers do only for elements with a new prolongation. A variable
   * can turn multiplicative and later non-multiplicative again, and its old mark would then hide a needed prolongation.
   */
  *prolong(): Steps {
    for (const parent of this.basis) {
      const variables = this.reducers.leading.nonMultiplicative(parent.leading);
      const fresh = variables.filter((variable) => !parent.prolonged.includes(variable));
      parent.prolonged = variables;
      for (const variable of fresh) {
        const prolongation = this.prolongation(parent, variable);
        this.queue.add(prolongation);
        yield this.step({ kind: 'prolong', prolongation, parent });
      }
    }
  }

  /** Selects the minimal basis from T and reduces its tails. */
  *finish(): Steps<Polynomial[]> {
    const result = yield* canonicalBasis({ ...this.system, generators: this.basis.map((g) => g.polynomial) });
    yield this.step({ kind: 'finish', result });
    return result;
  }

  private prolongation(parent: Triple, variable: number): Triple {
    const polynomial = this.algebra.multiple(this.algebra.monomials.variable(variable), parent.polynomial);
    const name = { kind: 'prolongation', number: parent.name.number, variable } as const;
    return { name, polynomial, leading: leadingMonomial(polynomial), ancestor: parent.ancestor, prolonged: [] };
  }

  private divisorOf(monomial: Monomial): Triple | undefined {
    const leading = this.reducers.leading.divisorOf(monomial);
    return leading && this.byLeading.get(leading);
  }

  private newAncestor(leading: Monomial): Ancestor {
    return { leading, birth: this.births++ };
  }

  private step(event: Event): Step {
    return { ...event, basis: this.basis, queue: this.queue.triples };
  }
}
