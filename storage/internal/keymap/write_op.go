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
	// Reads are the entries that Decide gets from Turn.Version. They cannot change until the op is stored.
	Reads []Ref
	// EntriesOnly promises that every one of Reads names a version of one of Keys by its id, and that Decide uses only
	// the Entry of each. A large batch can then answer them from its range scan, and leaves the other fields
	// unset.
	EntriesOnly bool
	// Decide runs under the locks, and an error from it refuses this op alone. It runs again if its batch is
	// retried, so it must have no effect except through the Turn.
	Decide func(*Turn) error
	// Then is a further step, which sees this one's changes. It may touch only
	// keys that this one may change, and it runs only if this one is not refused.
	Then *Op
	// Finally runs once the batch's changes are written, so that the rows it locks stay locked only briefly. It
	// must change no key. An error from it rolls back the whole batch.
	Finally func(*Turn) error
	// Reaps is true of an op that only reaps markers. The heads of its keys are not loaded, because
	// Turn.OldestMarkers fills in the little that reaping needs of them.
	Reaps bool
	// Reinstates is true of an op that may call Turn.Reinstate.
	Reinstates bool
	// Routine is true of background work that no client is told about. It does not wait for a synchronous
	// secondary.
	Routine bool

	// requested is true of an op that a client waits for.
	requested bool
	// synchronous names the buckets whose secondary must confirm the op.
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
	// wrote is set once only a rollback can take the op back: it has written with SQL, one of its reads has
	// failed, or it follows another op through Then. An error from Decide then fails the whole batch.
	wrote bool
}

// decision is a change to one key, on its way into the database.
type decision struct {
	key    Key
	change history.Change
	added  *Version
	merged *Merged
	// move is set if the change is one end of a move.
	move *history.Move
	// reinstated is set if the decision puts soft-deleted versions back.
	reinstated *Reinstatement
	// settlesReinstating is true of the decision that follows such a one.
	settlesReinstating bool
	cause              Cause
	actor              *access.Actor
	by                 author
	detail             string
}

// Bucket returns a bucket that the op named, or nil if it does not exist.
func (t *Turn) Bucket(name string) *Bucket {
	if bucket := t.round.buckets[name]; bucket != nil {
		return &bucket.Bucket
	}
	return nil
}

// Head returns the top of the history of one of the op's Keys.
func (t *Turn) Head(key Key) history.Head { return t.round.heads[key] }

// Version returns one of the op's Reads, or nil if it does not exist.
func (t *Turn) Version(ref Ref) *Version { return t.round.versions[ref] }

// SoftDeletePeriod returns how long a bucket keeps the content that the op removes.
func (t *Turn) SoftDeletePeriod(bucket *Bucket) time.Duration {
	return t.round.protection.PeriodOf(bucket)
}

// Now returns the time by the site's clock.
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

// Apply adds a change to one of the op's Keys, which is stored unless the op is refused. An op may apply at most
// one change to each key.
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

// readFailed returns the error of a read, which may be nil. An error has aborted the transaction, so it makes the
// whole batch fail and not only this op.
func (t *Turn) readFailed(err error) error {
	t.wrote = t.wrote || err != nil
	return err
}

// Log records an event that leaves the key's history as it is.
func (t *Turn) Log(key Key, at history.Seq, event history.Event, detail string) {
	change := history.Change{At: at, Events: []history.Event{event}, After: new(t.Head(key))}
	t.Apply(key, Edit{Change: change, Detail: detail})
}
