package keymap

import (
	"context"

	"cairn/storage/access"
	"cairn/storage/history"
)

// batch is one transaction of the write path.
type batch struct {
	session
	clock     history.Clock
	sweepFrom int
	disk      Disk
	guard     Guard
	// wary is true of a second try, which allows for stale rows in the derived tables.
	wary    bool
	buckets map[string]*BucketUsage
	authors map[visitor]author
	// charged is what the ops so far have taken of each bucket's quota.
	charged map[int64]Amount

	// These are written last: other transactions wait for their rows until the commit.
	references references
	usage      usageChanges
	ages       ageChanges
	activity   activityLog
	trace      trace
	heldBack   []statement
}

func newBatch(s session, clock history.Clock) *batch {
	return &batch{
		session: s, clock: clock, authors: map[visitor]author{}, charged: map[int64]Amount{},
		references: newReferences(), usage: usageChanges{}, ages: ageChanges{},
	}
}

// run needs the locks, and sets each op's refusal in outcomes. An error means that nothing may be committed.
func (b *batch) run(ctx context.Context, ops []*Op, outcomes []error) error {
	if b.disk != nil {
		b.disk.MakeRoom(ctx)
	}
	b.startTrace()
	b.noteSynchronous(ops)
	for _, steps := range rounds(ops, outcomes) {
		if err := (&round{batch: b, ceilings: map[Key]history.Seq{}, spare: map[storedKey]spareChange{}}).run(ctx, steps); err != nil {
			return err
		}
	}
	if err := b.storeTrace(ctx); err != nil {
		return err
	}
	b.later(statement{insertActivity, &b.activity.rows}, b.references.newRowBlobs())
	if err := b.finish(ctx, ops, outcomes); err != nil {
		return err
	}
	if b.references.lockRows() {
		if err := b.flush(ctx); err != nil {
			return err
		}
		if err := b.references.store(ctx, b.session); err != nil {
			return err
		}
	}
	b.later(b.usage.statement())
	if err := b.flush(ctx); err != nil {
		return err
	}
	return b.ages.store(ctx, b.session)
}

// finish runs the last step of each op that has one and was not refused.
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

// step is an op, or one that follows it through Then.
type step struct {
	*Op
	follows bool
	outcome *error
}

// rounds groups steps so that none shares a round with an earlier one that
// changes a key it touches. Each then decides on what is really stored.
func rounds(ops []*Op, outcomes []error) [][]step {
	var grouped [][]step
	earliest := make(map[Key]int, len(ops))
	for i, first := range ops {
		for op := first; op != nil; op = op.Then {
			number := place(op, earliest)
			if number == len(grouped) {
				grouped = append(grouped, nil)
			}
			grouped[number] = append(grouped[number], step{Op: op, follows: op != first, outcome: &outcomes[i]})
		}
	}
	return grouped
}

// place returns the first round that an op can be in, and notes what that means for later ops.
func place(op *Op, earliest map[Key]int) (number int) {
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

type visitor struct {
	history.Actor
	address string
}

// authorOf encodes each actor once, however many of the batch's ops are theirs.
func (b *batch) authorOf(actor access.Actor) author {
	who := visitor{Remembered(actor), actor.Address}
	known, found := b.authors[who]
	if !found {
		known = authorOf(actor)
		b.authors[who] = known
	}
	return known
}

func (b *batch) bucketID(key Key) int64 { return b.buckets[key.Bucket].ID }
