package web

import (
	"fmt"
	"slices"

	"cairn/storage/worker"
)

// The levels at which the dashboard warns. docs/monitoring.md lists them.
const (
	manyErrors       = 10
	manyErrorPercent = 1
	largeBacklog     = 25_000
)

// warning says what is wrong and what to do, and perhaps where.
type warning struct {
	id, title, advice string
	link, linkLabel   string
}

func (h Health) warnings() []warning {
	all := slices.Concat(h.commitWarning(), damageWarning(h.Damage), h.diskWarning(), h.errorWarning(), h.backlogWarning(), sitesWarnings(h.Sites))
	for _, status := range h.Workers {
		all = append(all, workerWarning(status)...)
	}
	return all
}

func (h Health) errorWarning() []warning {
	recent := h.recent().Both()
	if recent.Failed < manyErrors || 100*recent.Failed < manyErrorPercent*recent.Total() {
		return nil
	}
	return []warning{{
		id: "errors", title: fmt.Sprintf("%s failed in the last %d minutes (%s).", Count(recent.Failed, "request"), recentMinutes, percentOf(recent.Failed, recent.Total())),
		advice: "Look in the log for lines at level ERROR, which give each cause. Check the database and the disk first.",
	}}
}

// backlogWarning warns of a large backlog of markers that is growing. It does not count markers that are too young
// to reap.
func (h Health) backlogWarning() []warning {
	now, before := h.Usage.Extraneous(), h.HourTrend[0].Backlog
	if now-h.Waiting < largeBacklog || now <= before || now < h.HourTrend[len(h.HourTrend)-recentMinutes].Backlog {
		return nil
	}
	advice := "Run a pass now. If it keeps growing, look for a client that deletes the same keys again and again."
	switch {
	case h.Ready() < largeBacklog:
		advice = "Much of it is in buckets with background reaping off. Ask their owners to switch it on."
	case h.reaper().Paused:
		advice = "Resume the reaper."
	}
	return []warning{{
		id: "backlog", title: fmt.Sprintf("The backlog has grown from %s to %s in an hour.", number(before), Count(now, "marker")),
		advice: advice, link: ReaperPath + "#backlogs", linkLabel: "See the buckets",
	}}
}

func workerWarning(status worker.Status) []warning {
	w := warning{id: "worker-" + status.Name, link: workerURL(status.Name), linkLabel: "See its passes"}
	switch {
	case status.Paused:
		w.title, w.advice = "Worker paused: "+status.Title+".", "Its work piles up, also across restarts, until you resume it."
	case status.Overdue:
		w.title, w.advice = "Worker overdue: "+status.Title+".", "No node has started its pass. Look in the log for “background work”, and restart Cairn if nothing explains it."
	case status.Failing():
		w.title, w.advice = "Worker failing: "+status.Title+".", "It tries again within a minute. Repair the cause: "+status.Last.Error
	default:
		return nil
	}
	return []warning{w}
}
