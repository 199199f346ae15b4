package keymap

import (
	"context"
	"slices"

	"cairn/storage/access"
	"cairn/storage/history"
)

// batch is one transaction of the write path.
type batch struct {
	session
	clock         history.Clock
	rangeScanFrom int
	disk          Disk
	guard         Guard
	protection    Protection
	// needsNull is true if an op needs Head.Null even where versioning is enabled.
	needsNull bool
	// isRetry is true after the first attempt. The batch then overwrites stale rows in the derived tables.
	isRetry bool
	buckets map[string]*BucketUsage
	authors map[authorKey]author
	// charged is what the ops so far have taken of each bucket's quota.
	charged map[int64]Amount

	// These are written last: other transactions wait for their rows until the commit.
	references  references
	usage       usageChanges
	ages        ageChanges
	activity    activityLog
	replication replicationRows

	// queued holds the statements that the next flush will send.
	queued []statement
}

func newBatch(s session, clock history.Clock) *batch {
	return &batch{
		session:    s,
		clock:      clock,
		authors:    map[authorKey]author{},
		charged:    map[int64]Amount{},
		references: newReferences(),
		usage:      usageChanges{},
		ages:       ageChanges{},
	}
}

// run decides and writes the ops, and puts each one's refusal in outcomes. The caller must have taken the locks.
// If run returns an error, nothing may be committed.
func (b *batch) run(ctx context.Context, ops []*Op, outcomes []error) error {
	if b.disk != nil {
		b.disk.MakeRoom(ctx)
	}
	b.startReplication()
	b.noteSynchronous(ops)
	b.needsNull = slices.ContainsFunc(ops, func(op *Op) bool { return op.Reinstates })
	for _, steps := range rounds(ops, outcomes) {
		r := &round{batch: b, ceilings: map[Key]history.Seq{}, backlog: map[storedKey]backlogChange{}}
		if err := r.run(ctx, steps); err != nil {
			return err
		}
	}
	if err := b.storeReplication(ctx); err != nil {
		return err
	}
	b.queue(statement{insertActivity, &b.activity.rows}, b.references.newRowBlobs())
	if err := b.finish(ctx, ops, outcomes); err != nil {
		return err
	}
	if b.references.changesStoredRows() {
		if err := b.flush(ctx); err != nil {
			return err
		}
		if err := b.references.store(ctx, b.session); err != nil {
			return err
		}
	}
	b.queue(b.usage.statement())
	if err := b.flush(ctx); err != nil {
		return err
	}
	return b.ages.store(ctx, b.session)
}

// finish runs Finally for each op that has it and was not refused.
func (b *batch) finish(ctx context.Context, ops []*Op, outcomes []error) error {
	for i, op := range ops {
		if op.Finally == nil || outcomes[i] != nil {
			continue
		}
		if err := b.flush(ctx); err != nil {
			return err
		}
		if err := op.Finally(&Turn{ctx: ctx, round: &round{batch: b}, op: op}); err != nil {
			return err
		}
	}
	return nil
}

// step is one of the batch's ops, or an op that follows one through Then. All steps of a chain share one outcome.
type step struct {
	*Op
	follows bool
	outcome *error
}

// rounds groups the steps into rounds. A step goes in a later round than every earlier step that changes a key
// which it touches, so that it decides on what is really stored.
func rounds(ops []*Op, outcomes []error) [][]step {
	var grouped [][]step
	earliest := make(map[Key]int, len(ops))
	for i, first := range ops {
		for op := first; op != nil; op = op.Then {
			number := assignRound(op, earliest)
			if number == len(grouped) {
				grouped = append(grouped, nil)
			}
			grouped[number] = append(grouped[number], step{Op: op, follows: op != first, outcome: &outcomes[i]})
		}
	}
	return grouped
}

// assignRound returns the first round that an op can be in. The map earliest holds, for each key, the first round
// that is open to the next op which touches it, and assignRound brings it up to date.
func assignRound(op *Op, earliest map[Key]int) (number int) {
	for key := range op.touches {
		number = max(number, earliest[key])
	}
	for key, changes := range op.touches {
		if changes {
			earliest[key] = number + 1
		} else {
			earliest[key] = max(earliest[key], number)
		}
	}
	return number
}

// authorKey identifies an author in a batch's cache.
type authorKey struct {
	history.Actor
	address string
}

// authorOf encodes each actor once, however many of the batch's ops are theirs.
func (b *batch) authorOf(actor access.Actor) author {
	who := authorKey{Remembered(actor), actor.Address}
	known, found := b.authors[who]
	if !found {
		known = authorOf(actor)
		b.authors[who] = known
	}
	return known
}

func (b *batch) bucketID(key Key) int64 { return b.buckets[key.Bucket].ID }
