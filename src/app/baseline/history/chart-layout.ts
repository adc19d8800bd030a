import type { ChartPoint } from '../../../engine/git/chart.ts';

export const MARGIN = { top: 16, right: 12, bottom: 18, left: 56 };

const TICK_ROOM = 76;
const MONTHS_APART = [1, 3, 6, 12, 24, 60];

/** The first of 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8 times a power of ten that is at least `value`. */
function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, value)));
  return Math.ceil(([1, 1.5, 2, 2.5, 3, 4, 5, 6, 8].find((step) => step * power >= value) ?? 10) * power);
}

/** The starts of months or years between two moments, as many as there is room for. */
function ticksBetween(first: number, last: number, room: number): { time: number; label: string }[] {
  const monthOf = (time: number): number => new Date(time).getUTCFullYear() * 12 + new Date(time).getUTCMonth();
  const [from, to] = [monthOf(first) + 1, monthOf(last)];
  const apart = MONTHS_APART.find((months) => (to - from) / months <= room / TICK_ROOM) ?? 120;
  const ticks = [];
  for (let month = Math.ceil(from / apart) * apart; month <= to; month += apart) {
    const time = Date.UTC(Math.floor(month / 12), month % 12);
    ticks.push({ time, label: new Date(time).toISOString().slice(0, apart < 12 ? 7 : 4) });
  }
  return ticks;
}

/** Places the points by their dates and errors. The scale starts at 0, so that a small change looks small. */
export function layOutChart(points: readonly ChartPoint[], width: number, height: number) {
  // A clock that was wrong must not make the line run backwards.
  let latest = 0;
  const times = points.map(({ date }) => (latest = Math.max(latest, Date.parse(date) || 0)));
  const first = times[0] ?? 0;
  const room = width - MARGIN.left - MARGIN.right;
  const xOf = (time: number): number => MARGIN.left + (room * (time - first)) / (latest - first);
  // Commits of one moment, as a rebase leaves them, are spread out evenly.
  const xs = times.map((time, nth) =>
    latest > first ? xOf(time) : MARGIN.left + (room * nth) / Math.max(1, times.length - 1),
  );
  const most = roundUp(points.reduce((highest, { errors }) => Math.max(highest, errors), 0));
  const bottom = height - MARGIN.bottom;
  const ys = points.map(({ errors }) => bottom - ((bottom - MARGIN.top) * errors) / most);
  const ticks = ticksBetween(first, latest, room).map(({ time, label }) => ({ x: xOf(time), label }));
  return { xs, ys, most, bottom, right: width - MARGIN.right, ticks };
}

/** The index of the value that is nearest to `x`. */
export function nearest(xs: readonly number[], x: number): number {
  return xs.reduce((best, each, nth) => (Math.abs(each - x) <= Math.abs((xs[best] ?? 0) - x) ? nth : best), 0);
}
