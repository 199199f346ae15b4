package keymap

import (
	"cmp"
	"context"
	"time"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// Op is one request's change. It is stored whole or not at all.
type Op struct {
	Actor access.Actor
	// Keys are the keys that it may change.
	Keys []Key
	// Reads are the entries that it needs. They cannot change until it is stored.
	Reads []Ref
	// Glances is true if its Reads are by id and of its own Keys, and it needs only the Entry of each.
	Glances bool
	// Decide runs under the locks. An error refuses this op alone. It runs
	// again if its batch is retried, so it must have no other effect.
	Decide func(*Turn) error
	// Then is a further step, which sees this one's changes. It may touch only
	// keys that this one may change, and it runs only if this one is not refused.
	Then *Op
	// Finally runs once the batch's changes are written, so that the rows it locks are held only briefly.
	// It changes no key. An error takes back the whole batch.
	Finally func(*Turn) error
	// Reaps is true of an op that only reaps. It gets the little that it needs of each head from OldestMarkers.
	Reaps bool
	// Routine work is acknowledged to nobody, and so waits for no other site.
	Routine bool

	// requested is true of an op that a client waits for.
	requested bool
	// synchronous names the buckets in which it must be confirmed.
	synchronous []string
}

// Turn is an op's view of the keymap, and what it has decided so far.
type Turn struct {
	ctx   context.Context //nolint:containedctx // a Turn lives within one call
	round *round
	op    *Op

	decisions []decision
	blobs     []*NewBlob
	// charged is what the op has taken of each bucket's quota.
	charged map[int64]Amount
	// wrote is set once the op has run SQL, which only a rollback can take back.
	wrote bool
}

// decision is a change to one key, on its way into the database.
type decision struct {
	key    Key
	change history.Change
	added  *Version
	merged *Merged
	cause  Cause
	actor  *access.Actor
	by     author
	detail string
}

// Bucket returns a bucket that the op named, or nil if it does not exist.
func (t *Turn) Bucket(name string) *Bucket {
	if bucket := t.round.buckets[name]; bucket != nil {
		return &bucket.Bucket
	}
	return nil
}

// Head returns the top of one of the op's Keys.
func (t *Turn) Head(key Key) history.Head { return t.round.heads[key] }

// Version returns one of the op's Reads, or nil if it does not exist.
func (t *Turn) Version(ref Ref) *Version { return t.round.versions[ref] }

// Now is the time.
func (t *Turn) Now() time.Time { return t.round.clock.Now() }

// Next returns a position above all of a key's history.
func (t *Turn) Next(key Key) history.Seq { return t.round.clock.Next(t.Head(key).Floor) }

// Edit is a change to one key, with what the write path must know about it.
type Edit struct {
	history.Change
	// Added describes the content that the change adds, if it adds any.
	Added *Version
	// Cause is needed if the change removes content.
	Cause Cause
	// Detail goes to the activity log.
	Detail string
	// Actor replaces the op's, where the changes of one op have different authors.
	Actor *access.Actor
}

// Apply stores a change to one of the op's Keys. Each key takes at most one.
func (t *Turn) Apply(key Key, edit Edit) {
	if t.decisions == nil {
		t.decisions = make([]decision, 0, len(t.op.Keys))
	}
	actor := cmp.Or(edit.Actor, &t.op.Actor)
	t.decisions = append(t.decisions, decision{
		key:    key,
		change: t.Bucket(key.Bucket).Reaps().WhileWriting(t.Head(key), edit.Change),
		added:  edit.Added,
		cause:  edit.Cause,
		actor:  actor,
		by:     t.round.authorOf(*actor),
		detail: edit.Detail,
	})
}

// Adopt records bytes that were received for the op's first key, so that versions can refer to them.
func (t *Turn) Adopt(received *NewBlob) {
	if received.Size > 0 {
		received.bucket = t.round.bucketID(t.op.Keys[0])
		t.blobs = append(t.blobs, received)
	}
}

// sql gives the transaction to an op that has passed all of its checks.
func (t *Turn) sql() session {
	t.wrote = true
	return t.round.session
}

// SQL gives the transaction to an op's Finally step, for rows of its own that must commit with the batch.
func (t *Turn) SQL() pg.Session { return t.sql().db }

// failed passes on the error of a read, which leaves the transaction unusable.
func (t *Turn) failed(err error) error {
	t.wrote = t.wrote || err != nil
	return err
}
