/** Nelder and Mead's search for a maximum. It needs no gradient, which a score of whole outputs does not have. */
export function maximize(value: (point: number[]) => number, start: number[], size: number, steps: number): number[] {
  const at = (point: number[]): { point: number[]; value: number } => ({ point, value: value(point) });
  const between = (from: number[], to: number[], share: number): number[] =>
    from.map((own, axis) => own + share * (to[axis] - own));
  let corners = [start, ...start.map((own, axis) => start.with(axis, own + size))].map(at);
  for (let step = 0; ; step++) {
    corners.sort((a, b) => b.value - a.value);
    const [best, worst] = [corners[0], corners[start.length]];
    if (step === steps) return best.point;
    const others = corners.slice(0, -1);
    const centre = start.map((_, axis) => others.reduce((sum, { point }) => sum + point[axis], 0) / others.length);
    let next = at(between(worst.point, centre, 2));
    if (next.value > best.value) {
      const further = at(between(worst.point, centre, 3));
      if (further.value > next.value) next = further;
    } else if (next.value <= others[others.length - 1].value) next = at(between(worst.point, centre, 0.5));
    corners =
      next.value > worst.value ? [...others, next] : corners.map(({ point }) => at(between(point, best.point, 0.5)));
  }
}
