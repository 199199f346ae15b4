package keymap

import (
	"context"

	"cairn/storage/access"
	"cairn/storage/history"
)

// batch is one transaction of the write path.
type batch struct {
	session
	clock   history.Clock
	buckets map[string]*BucketUsage
	authors map[access.Actor]author

	// These are written last: other transactions wait for their rows until the commit.
	references references
	usage      usageChanges
	activity   activityLog
}

func newBatch(s session, clock history.Clock) *batch {
	return &batch{session: s, clock: clock, authors: map[access.Actor]author{}, references: newReferences(), usage: usageChanges{}}
}

// run sets each op's refusal in outcomes. An error means that nothing may be committed.
func (b *batch) run(ctx context.Context, ops []*Op, outcomes []error) error {
	if err := b.lock(ctx, ops); err != nil {
		return err
	}
	for _, members := range rounds(ops) {
		if err := (&round{batch: b}).run(ctx, ops, members, outcomes); err != nil {
			return err
		}
	}
	if err := b.write(ctx, insertActivity, &b.activity.rows); err != nil {
		return err
	}
	if err := b.references.store(ctx, b.session); err != nil {
		return err
	}
	return b.usage.store(ctx, b.session)
}

// rounds groups ops, by index, so that none shares a round with an earlier op
// that changes a key it touches. Each op then decides on what is really stored.
func rounds(ops []*Op) [][]int {
	var grouped [][]int
	earliest := make(map[Key]int, len(ops))
	for i, op := range ops {
		number := 0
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
		if number == len(grouped) {
			grouped = append(grouped, nil)
		}
		grouped[number] = append(grouped[number], i)
	}
	return grouped
}

func (b *batch) authorOf(actor access.Actor) author {
	known, found := b.authors[actor]
	if !found {
		known = authorOf(actor)
		b.authors[actor] = known
	}
	return known
}

func (b *batch) bucketID(key Key) int64 { return b.buckets[key.Bucket].ID }
