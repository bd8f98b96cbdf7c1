import type { Interview, RouteEntry, StepId } from "@canvass/engine";
import type { FlowEdge, FlowGraph, FlowNode } from "./graph.ts";

/** The ids of the nodes and edges that one respondent has passed. */
export interface Trace {
  readonly nodes: ReadonlySet<number>;
  readonly edges: ReadonlySet<number>;
  /** The first question of the open page. */
  readonly open?: number;
}

/**
 * Lays routes over a graph. Each edge is judged by what became of the step that it leaves, and never by
 * what came next, so the questions of a shuffled group count rightly in any order.
 */
export function createTracer({ nodes, edges, groups }: FlowGraph): (interview: Interview) => Trace {
  const leaving = nodes.map((): FlowEdge[] => []);
  for (const edge of edges) leaving[edge.from]?.push(edge);
  const byStep = (...kinds: FlowNode["kind"][]): Map<StepId, FlowNode> =>
    new Map(nodes.flatMap((node) => (node.step && kinds.includes(node.kind) ? [[node.step.id, node]] : [])));
  const bodies = byStep("question", "group");
  const forks = byStep("fork");
  const ends = edges.filter((edge) => edge.kind === "end");
  const jumps = edges.filter((edge) => edge.kind === "jump");
  const loops = jumps.filter((edge) => edge.to <= edge.from);
  const groupForks = new Map(
    [...forks.values()].flatMap(({ id, step }) => (step?.kind === "group" ? [[step.condition, id]] : [])),
  );
  // A route does not list the groups that the compiler made, so what is shown inside one has to speak for it.
  const unlisted = [...groups].flatMap(([head, last]) => {
    const step = nodes[head]?.step;
    const fork = step?.kind === "group" && step.name === undefined && forks.get(step.id);
    return fork ? { fork: fork.id, head, last } : [];
  });
  const edgeFrom = (node: number | undefined, kind: FlowEdge["kind"]): FlowEdge | undefined =>
    node === undefined ? undefined : leaving[node]?.find((edge) => edge.kind === kind);

  /** The jumps and the end that the route took. */
  function exitsOn(route: readonly RouteEntry[]): Set<FlowEdge | undefined> {
    const exits = new Set<FlowEdge | undefined>();
    const shown = new Set<number>();
    let last = 0;
    for (const { step, outcome, cause } of route) {
      const isCause = ({ action }: FlowEdge): boolean =>
        action?.span.from === cause?.span.from && action?.condition === cause?.condition;
      const at = bodies.get(step)?.id;
      if (outcome === "ended") exits.add(ends.find((edge) => isCause(edge) && nodes[edge.from]?.step?.id === step));
      if (at === undefined) continue;
      if (outcome === "skipped") {
        // Of a random skip's targets, the one taken is the nearest that is not itself passed over.
        const over = jumps.filter((edge) => isCause(edge) && edge.from < at);
        const own = over.filter((edge) => edge.from === over.at(-1)?.from);
        for (const edge of own) exits.delete(edge);
        exits.add(own.filter((edge) => edge.to > at).toSorted((a, b) => a.to - b.to)[0]);
      } else if (outcome === "shown" && loops.length > 0) {
        if (shown.has(at) && at < last) exits.add(loops.find((edge) => edge.from >= last && edge.to <= at));
        shown.add(at);
        last = at;
      }
    }
    return exits;
  }

  return ({ route, page }) => {
    const exits = exitsOn(route);
    const passed = { nodes: new Set([0]), edges: new Set<number>() };

    function take(edge: FlowEdge | undefined): void {
      if (!edge || passed.edges.has(edge.id)) return;
      passed.edges.add(edge.id);
      const kind = nodes[edge.to]?.kind;
      if (kind !== "question") passed.nodes.add(edge.to);
      if (kind === "switch" || kind === "group") leave(edge.to);
    }

    function leave(node: number): void {
      const all = leaving[node] ?? [];
      const taken = all.filter((edge) => exits.has(edge));
      for (const edge of taken) take(edge);
      const isFinal = ({ action, from, to }: FlowEdge): boolean => (action?.kind === "end" ? !action.until : to > from);
      if (!taken.some(isFinal)) take(edgeFrom(node, "onward"));
    }

    const lastShown = route.findLast((entry) => entry.page !== undefined);
    const isPostponed = [...exits].some((edge) => edge?.action?.kind === "end" && edge.action.until);
    let open: number | undefined;
    leave(0);
    for (const entry of route) {
      const body = bodies.get(entry.step);
      if (!body || entry.outcome === "skipped" || entry.outcome === "ended") continue;
      const fork = forks.get(entry.step)?.id;
      const closed = entry.outcome === "hidden" ? groupForks.get(entry.cause?.condition) : undefined;
      // A group that closes after it was entered lets the respondent run on past the rest of its steps.
      if (closed !== undefined && !passed.nodes.has(closed + 1)) {
        take(edgeFrom(closed, "bypass"));
        continue;
      }
      for (const group of unlisted) {
        if (group.head < body.id && body.id <= group.last) take(edgeFrom(group.fork, "enter"));
      }
      if (entry.outcome === "shown") {
        take(edgeFrom(fork, "enter"));
        passed.nodes.add(body.id);
        if (body.kind === "group") continue;
        if (page && entry.page === lastShown?.page) open ??= body.id;
        else if (!isPostponed || entry !== lastShown) leave(body.id);
      } else if (fork === undefined) leave(body.id);
      else take(edgeFrom(fork, "bypass"));
    }
    return { ...passed, open };
  };
}
