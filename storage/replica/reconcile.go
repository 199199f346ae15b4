package replica

import (
	"context"
	"errors"
	"slices"
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/worker"
)

const (
	// rangesPerCall is how many digests one call asks for.
	rangesPerCall    = 16
	summariesPerPage = 2500
)

// Reconcile makes the two ends of a link the same, and counts the repairs. It is
// complete only when the other site has all that was queued when the comparison ended.
// It calls progress between its steps, and stops if that returns an error.
func (s *Site) Reconcile(ctx context.Context, link keymap.Link, progress func(repaired int64) error) (repaired int64, err error) {
	repaired, err = s.reconcile(ctx, link, progress)
	if err != nil && ctx.Err() == nil && !errors.Is(err, worker.ErrPaused) {
		err = errors.Join(err, s.Keymap.NoteUnreconciled(ctx, link.ID, err.Error()))
	}
	return repaired, err
}

func (s *Site) reconcile(ctx context.Context, link keymap.Link, progress func(repaired int64) error) (repaired int64, err error) {
	other, err := s.dial(ctx, link, backgroundTimeout)
	if err != nil {
		return 0, err
	}
	r := &reconciler{remote: other, progress: progress}
	if link.Plain {
		err = r.runPlain(ctx)
	} else {
		err = r.run(ctx)
	}
	return r.repaired, err
}

// reconciler is one comparison of the primary with the other end of a link.
type reconciler struct {
	*remote
	progress func(repaired int64) error
	// horizon is the time up to which either site has dropped tombstones.
	horizon time.Time
	// stale is true if this site may still have entries that the other has purged, and has no tombstones for.
	stale    bool
	repaired int64
	// keyError is about a key that could not be fetched. The work goes on, but the reconciliation is not complete.
	keyError error
}

func (r *reconciler) run(ctx context.Context) error {
	if err := r.greet(ctx); err != nil {
		return err
	}
	// The time is taken under the bucket's lock. No write is in flight then,
	// so every earlier change is in the tables and in the queue.
	var began time.Time
	bucket, err := r.here.change(ctx, replicationActor, r.link.Bucket, func(*keymap.SiteChange) error {
		began = r.here.now()
		return nil
	})
	if err != nil {
		return err
	}
	r.here.bucket = bucket
	if r.deposed() {
		return errOutranked
	}
	r.horizon = later(bucket.Replication.Horizon, r.last.Horizon)
	r.stale = r.here.isStale(r.last.Horizon)

	if err := r.compare(ctx); err != nil {
		return err
	}
	if err := r.drainQueue(ctx); err != nil {
		return err
	}
	if r.keyError != nil {
		return r.keyError
	}
	if _, err := r.ask(ctx, opFinish, request{Began: began, Forgotten: r.horizon}, nil); err != nil {
		return err
	}
	return r.here.changeHorizon(ctx, func(c *keymap.SiteChange) error {
		sites := c.Replication
		sites.Reconciled = later(sites.Reconciled, r.horizon)
		sites.Horizon = later(sites.Horizon, r.horizon)
		if sites.Former.Site() == r.link.Site {
			sites.Former = 0 // The former primary has nothing more to hand over.
		}
		return r.noteComplete(c, began)
	})
}

// runPlain is run for a link to a plain S3 service.
func (r *reconciler) runPlain(ctx context.Context) error {
	began := r.here.now()
	comparison, err := r.mirror.Compare(ctx, r.progress)
	r.repaired = comparison.Queued
	if err != nil {
		return err
	}
	if err := r.drainQueue(ctx); err != nil {
		return err
	}
	if comparison.KeyError != nil {
		return comparison.KeyError
	}
	return r.here.changeHorizon(ctx, func(c *keymap.SiteChange) error { return r.noteComplete(c, began) })
}

func (r *reconciler) noteComplete(c *keymap.SiteChange, began time.Time) error {
	if err := c.NoteReconciled(r.link.ID, began, r.repaired); err != nil {
		return err
	}
	return r.here.advanceHorizon(c)
}

// compare walks the bucket in ranges of keys, and repairs those whose digests differ.
func (r *reconciler) compare(ctx context.Context) error {
	for from := ""; ; {
		ranges, err := r.rangesFrom(ctx, from)
		if err != nil {
			return err
		}
		err = r.compareRanges(ctx, ranges)
		progressErr := r.progress(r.repaired) // The repairs before a failure count too.
		if err != nil {
			return err
		}
		from = ranges[len(ranges)-1].To
		if progressErr != nil || from == "" {
			return progressErr
		}
	}
}

// rangesFrom returns the next ranges, at least one. The bucket's last range has an empty To.
func (r *reconciler) rangesFrom(ctx context.Context, from string) (ranges []keymap.KeyRange, err error) {
	for range rangesPerCall {
		next, err := r.here.Keymap.RangeFrom(ctx, r.link.BucketID, from, 2*r.here.Batch)
		if err != nil {
			return nil, err
		}
		ranges = append(ranges, next)
		if next.To == "" {
			break
		}
		from = next.To
	}
	return ranges, nil
}

func (r *reconciler) compareRanges(ctx context.Context, ranges []keymap.KeyRange) error {
	asked := request{Ranges: ranges, Forgotten: r.horizon}
	ours, err := r.here.digests(ctx, asked)
	if err != nil {
		return err
	}
	theirs, err := r.ask(ctx, opDigests, asked, nil)
	if err != nil {
		return err
	}
	for i, within := range ranges {
		if i < len(theirs.Digests) && ours[i] == theirs.Digests[i] {
			continue
		}
		if err := r.repairRange(ctx, within); err != nil {
			return err
		}
	}
	return nil
}

func (l local) digests(ctx context.Context, asked request) (digests []string, err error) {
	digests = make([]string, len(asked.Ranges))
	for i, within := range asked.Ranges {
		digests[i], err = l.Keymap.Digest(ctx, l.bucket.ID, within, asked.Forgotten)
		if err != nil {
			return nil, err
		}
	}
	return digests, nil
}

// summaries returns, for each record in a range, just enough to tell whether two sites agree on it.
func (l local) summaries(ctx context.Context, asked request) ([]keymap.RecordSummary, error) {
	return l.Keymap.RecordSummaries(ctx, l.bucket.ID, asked.Ranges[0], asked.After, asked.Forgotten, asked.Limit)
}

// repairRange compares a range record by record, a page at a time.
func (r *reconciler) repairRange(ctx context.Context, within keymap.KeyRange) error {
	var after history.Seq
	for {
		asked := request{Ranges: []keymap.KeyRange{within}, After: after, Forgotten: r.horizon, Limit: summariesPerPage}
		theirs, err := r.ask(ctx, opSummaries, asked, nil)
		if err != nil {
			return err
		}
		ours, err := r.here.summaries(ctx, asked)
		if err != nil {
			return err
		}
		end, more := commonEnd(ours, theirs.Summaries)
		if err := r.repair(ctx, summariesUpTo(ours, end, more), summariesUpTo(theirs.Summaries, end, more)); err != nil {
			return err
		}
		if !more {
			return nil
		}
		within.From, after = end.Key, end.Seq
	}
}

// commonEnd returns the position up to which all pages are complete. More is false if no page is full.
func commonEnd(pages ...[]keymap.RecordSummary) (end keymap.Position, more bool) {
	for _, page := range pages {
		if len(page) != summariesPerPage {
			continue
		}
		if last := page[len(page)-1].Position; !more || last.Compare(end) < 0 {
			end, more = last, true
		}
	}
	return end, more
}

// summariesUpTo indexes a page by position. If more pages follow, it leaves what is past the end for them.
func summariesUpTo(page []keymap.RecordSummary, end keymap.Position, more bool) map[keymap.Position]keymap.RecordSummary {
	summaries := make(map[keymap.Position]keymap.RecordSummary, len(page))
	for _, summary := range page {
		if !more || summary.Compare(end) <= 0 {
			summaries[summary.Position] = summary
		}
	}
	return summaries
}

// repair first merges what the other site has, and then queues what it lacks.
// What is merely missing at either site is thus restored there.
func (r *reconciler) repair(ctx context.Context, ours, theirs map[keymap.Position]keymap.RecordSummary) error {
	var pull, push []keymap.Position
	for position, summary := range theirs {
		if ours[position] != summary {
			pull = append(pull, position)
			push = append(push, position)
		}
	}
	for position := range ours {
		if _, isThere := theirs[position]; isThere {
			continue
		}
		push = append(push, position)
		if r.stale {
			pull = append(pull, position) // The other site may answer that it has forgotten the entry.
		}
	}
	pulled, err := transferRecords(ctx, r.remote, r.here, pull)
	for key, failure := range pulled.failed {
		r.keyError = refuse("cannot fetch %q: %v", key, failure)
	}
	if err != nil {
		return err
	}
	// The two sites go on differing over a held removal until the owner decides.
	push = slices.DeleteFunc(push, func(position keymap.Position) bool { return slices.Contains(pulled.held, position) })
	slices.SortFunc(push, keymap.Position.Compare)
	queued, err := r.here.Keymap.Enqueue(ctx, r.link.ID, push, r.here.now())
	r.repaired += max(queued, pulled.changes)
	return err
}

// drainQueue sends what is queued by now, or waits for the node that is sending it.
func (r *reconciler) drainQueue(ctx context.Context) error {
	upTo := r.here.now()
	if err := r.here.Keymap.Hasten(ctx, r.link.ID, upTo); err != nil {
		return err
	}
	for {
		sendErr := r.here.Send(ctx, r.link)
		progressErr := r.progress(r.repaired)
		if sendErr != nil {
			return sendErr
		}
		if progressErr != nil {
			return progressErr
		}
		unsent, err := r.here.Keymap.Unsent(ctx, r.link.ID, upTo)
		if err != nil || unsent.Changes == 0 {
			return err
		}
		if unsent.Changes == unsent.Failing {
			return refuse("%d changes cannot be sent, such as %s", unsent.Failing, unsent.Error)
		}
		time.Sleep(pollEvery / 4)
	}
}
