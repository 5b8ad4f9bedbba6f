const CORNERS = ['ne', 'se', 'sw', 'nw'];

/** The resize handles for a `resizable` option. A corner comes with its two edges. */
export function toHandles(resizable: string | boolean): string[] {
  if (!resizable) return [];
  const all = resizable === true || resizable === 'all';
  const named = (all ? 'n,e,s,w' : resizable).split(',').map((edge) => edge.trim());
  const edges = ['n', 'e', 's', 'w'].filter((edge) => named.includes(edge));
  const corners = CORNERS.filter(
    (corner) => named.includes(corner) || [...corner].every((edge) => edges.includes(edge)),
  );
  return [...edges, ...corners];
}
