package replica

import (
	"cmp"
	"context"
	"slices"
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/keymap"
)

// rangesAtOnce is how many digests one call asks for.
const rangesAtOnce = 16

// reconciler is one comparison of the primary with a secondary.
type reconciler struct {
	*remote
	// forgotten is the time up to which either site has dropped tombstones.
	forgotten time.Time
	// stale is true if this site may hold what the other has purged and forgotten.
	stale    bool
	repaired int64
	// failure is a key that could not be fetched, which keeps the reconciliation from being complete.
	failure error
	// progress is called between steps, and stops the work with its error.
	progress func(repaired int64) error
}

// compare walks the bucket in ranges, and repairs those whose digests differ.
func (r *reconciler) compare(ctx context.Context) error {
	for from, more := "", true; more; {
		asked := request{Forgotten: r.forgotten}
		for more && len(asked.Ranges) < rangesAtOnce {
			within, err := r.here.Keymap.RangeFrom(ctx, r.link.BucketID, from, 2*r.here.Batch)
			if err != nil {
				return err
			}
			asked.Ranges, from, more = append(asked.Ranges, within), within.To, within.To != ""
		}
		ours, err := r.here.digests(ctx, asked)
		if err != nil {
			return err
		}
		theirs, err := r.ask(ctx, opDigests, asked, nil)
		for i, within := range asked.Ranges {
			if err == nil && (i >= len(theirs.Digests) || ours[i] != theirs.Digests[i]) {
				err = r.repairRange(ctx, within)
			}
		}
		if err := cmp.Or(err, r.progress(r.repaired)); err != nil {
			return err
		}
	}
	return nil
}

func (l local) digests(ctx context.Context, asked request) (digests []string, err error) {
	digests = make([]string, len(asked.Ranges))
	for i, within := range asked.Ranges {
		if digests[i], err = l.Keymap.Digest(ctx, l.bucket.ID, within, asked.Forgotten); err != nil {
			return nil, err
		}
	}
	return digests, nil
}

func (l local) summaries(ctx context.Context, asked request) ([]keymap.Fact, error) {
	return l.Keymap.Facts(ctx, l.bucket.ID, asked.Ranges[0], asked.After, asked.Forgotten, asked.Limit)
}

// repairRange compares a range fact by fact, a page at a time.
func (r *reconciler) repairRange(ctx context.Context, within keymap.KeyRange) error {
	for after, more := (history.Seq{}), true; more; {
		asked := request{Ranges: []keymap.KeyRange{within}, After: after, Forgotten: r.forgotten, Limit: summariesPerPage}
		theirs, err := r.ask(ctx, opSummaries, asked, nil)
		if err != nil {
			return err
		}
		ours, err := r.here.summaries(ctx, asked)
		if err != nil {
			return err
		}
		var last keymap.Position
		last, more = commonEnd(ours, theirs.Summaries)
		if err := r.repair(ctx, summariesUpTo(ours, last, more), summariesUpTo(theirs.Summaries, last, more)); err != nil {
			return err
		}
		within.From, after = last.Key, last.Seq
	}
	return nil
}

const summariesPerPage = 2500

// commonEnd returns where the first of two pages was cut short, if one was.
func commonEnd(pages ...[]keymap.Fact) (last keymap.Position, cut bool) {
	for _, page := range pages {
		if len(page) == summariesPerPage && (!cut || page[len(page)-1].Compare(last) < 0) {
			last, cut = page[len(page)-1].Position, true
		}
	}
	return last, cut
}

func summariesUpTo(page []keymap.Fact, last keymap.Position, cut bool) map[keymap.Position]keymap.Fact {
	facts := make(map[keymap.Position]keymap.Fact, len(page))
	for _, fact := range page {
		if !cut || fact.Compare(last) <= 0 {
			facts[fact.Position] = fact
		}
	}
	return facts
}

// repair first merges what the other site has, and then queues what it lacks.
// What is merely missing at either site is thus restored there.
func (r *reconciler) repair(ctx context.Context, ours, theirs map[keymap.Position]keymap.Fact) error {
	var pull, push []keymap.Position
	for position, fact := range theirs {
		if ours[position] != fact {
			pull, push = append(pull, position), append(push, position)
		}
	}
	for position := range ours {
		if _, there := theirs[position]; !there {
			if push = append(push, position); r.stale {
				pull = append(pull, position)
			}
		}
	}
	pulled, err := carry(ctx, r.remote, r.here, pull)
	for key, failure := range pulled.failed {
		r.failure = refuse("cannot fetch %q: %v", key, failure)
	}
	if err != nil {
		return err
	}
	push = slices.DeleteFunc(push, func(position keymap.Position) bool { return slices.Contains(pulled.held, position) })
	slices.SortFunc(push, keymap.Position.Compare)
	queued, err := r.here.Keymap.Enqueue(ctx, r.link.ID, push, r.here.now())
	r.repaired += max(queued, pulled.changes)
	return err
}
