import { gateAround, gateAroundOrIn, whenOpen } from './gate.js';

/** What a compile found on the page. It tells the changes that call for another compile from those that do not. */
export class Survey {
  /** Whether any value came from layout, which can change without any change to the DOM. */
  measured = false;

  readonly #searches: [search: () => ParentNode[], found: ParentNode[]][] = [];
  /** What was found, and its ancestors: their attributes decide the targets' own values. */
  readonly #involved = new Set<Node>();
  readonly #gates = new Set<Element>();

  /**
   * @param changed Has the timeline compiled again.
   * @param isAtEnd Whether it takes the place of a timeline that stood at its end.
   */
  constructor(
    readonly changed: () => void = () => {},
    readonly isAtEnd = false,
  ) {}

  find<Found extends ParentNode>(search: () => Found[]): Found[] {
    const found = search();
    this.#searches.push([search, found]);
    for (let node of found as (Node | null)[]) {
      for (; node && !this.#involved.has(node); node = node.parentNode) this.#involved.add(node);
    }
    return found;
  }

  /** Whether a target may be written to now. If not, the timeline is compiled again when it may. */
  mayWrite(target: Element, rewritesContent?: boolean): boolean {
    const findGate = (): Element | undefined => (rewritesContent ? gateAroundOrIn : gateAround)(target);
    const gate = findGate();
    if (gate && !this.#gates.has(gate)) whenOpen(findGate, this.changed);
    if (gate) this.#gates.add(gate);
    return !gate;
  }

  isOutdatedBy(records: MutationRecord[]): boolean {
    const touches = ({ type, target }: MutationRecord): boolean =>
      type === 'attributes' ? this.#involved.has(target) : target.nodeName === 'STYLE';
    return (
      records.some(touches) ||
      this.#searches.some(([search, found]) => {
        const now = search();
        return now.length !== found.length || now.some((node, index) => node !== found[index]);
      })
    );
  }
}
