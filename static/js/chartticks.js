// Draws a chart's time axis again, with its ticks at the times that are round in the viewer's zone.
// The server chooses their distance, and draws them for UTC (web/chart/ticks.go).

const minute = 60_000;
/** A Monday's midnight, from which round times are counted. */
const origin = Date.UTC(1970, 0, 5);

/**
 * @param {Element} axis
 * @param {(time: Date) => string} labelOf
 */
export function drawTicks(axis, labelOf) {
  const model = axis.firstElementChild;
  if (!model) return;
  const [from = 0, to = 0, every = minute] = ["from", "to", "every"].map((name) => Number(axis.getAttribute(`data-${name}`)));
  axis.replaceChildren(...roundTimes(from, to, every).map((time) => {
    const tick = /** @type {Element} */ (model.cloneNode(true));
    tick.setAttribute("x", `${(100 * (time.getTime() - from) / (to - from)).toFixed(2)}%`);
    tick.querySelector("text")?.replaceChildren(labelOf(time));
    return tick;
  }));
}

/**
 * Tries each five minutes, because a zone's offset is a multiple of that, and may change on the way.
 * @param {number} from a whole minute
 * @param {number} to
 * @param {number} every
 */
function roundTimes(from, to, every) {
  const step = Math.min(every, 5 * minute);
  const times = [];
  for (let at = Math.ceil(from / step) * step; at < to; at += step) {
    const time = new Date(at);
    const onTheClock = at - time.getTimezoneOffset() * minute;
    if ((onTheClock - origin) % every === 0) times.push(time);
  }
  return times;
}
