package storage

import (
	"context"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/change"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
)

// BringBackRequest names one soft-deleted version. VersionID is its position, even if it is a null version.
type BringBackRequest struct {
	Bucket, Key, VersionID string
	// Private takes its grants to everyone away, and those of the file's other versions if it undeletes them.
	Private bool
}

// BroughtBack says what became of a version.
type BroughtBack struct {
	// Current is true if the file now reads as that version.
	Current bool
	// Copied is true if the version's place was taken, so that it came back as a new version.
	Copied bool
}

// BringBack puts one soft-deleted version back in its place in its key's history. If it is then the newest, the file
// can be read again. A key can have only one null version, so one that finds another there is copied on top instead.
func (s *Store) BringBack(ctx context.Context, actor access.Actor, request BringBackRequest) (BroughtBack, error) {
	ref, err := Ref{Bucket: request.Bucket, Key: request.Key, VersionID: request.VersionID, OrSoftDeleted: true}.parse()
	if err != nil {
		return BroughtBack{}, err
	}
	if _, err := s.BucketForKey(ctx, actor, access.RecoverSoftDeleted, request.Bucket, request.Key); err != nil {
		return BroughtBack{}, err
	}
	b := &bringer{actor: actor, ref: ref, private: request.Private}
	keys := []keymap.Key{ref.Key}
	op := &keymap.Op{Actor: actor, Keys: keys, Reads: []keymap.Ref{ref}, Reinstates: true, Decide: b.reinstate}
	op.Then = &keymap.Op{Actor: actor, Keys: keys, Decide: b.undelete}
	if err := s.keymap.Submit(ctx, op); err != nil {
		return BroughtBack{}, s.core.Explain(ctx, err)
	}
	return b.result, nil
}

// bringer is one BringBack on its way through the write path.
type bringer struct {
	actor   access.Actor
	ref     keymap.Ref
	private bool
	result  BroughtBack
	// wasDeleted is true if the key had content under a marker, whose grants come back with it.
	wasDeleted bool
}

func (b *bringer) reinstate(turn *keymap.Turn) error {
	key := b.ref.Key
	if err := permit.OnKey(b.actor, access.RecoverSoftDeleted, turn.Bucket(key.Bucket), key.Name); err != nil {
		return err
	}
	version := turn.Version(b.ref)
	if version == nil || version.SoftDeletion == nil {
		return errs.NoSuchVersion
	}
	head := turn.Head(key)
	b.wasDeleted = head.Deleted()
	if version.Null && head.Null != nil && !head.Null.Marker {
		return b.copyOnTop(turn, version)
	}
	what := keymap.Reinstatement{From: version.Seq, To: version.Seq, Private: b.private}
	if version.Null {
		what.Null = version.Seq
	}
	turn.Reinstate(key, what)
	b.result = BroughtBack{Current: head.Content == nil || version.Seq.After(head.Content.Seq)}
	return nil
}

func (b *bringer) copyOnTop(turn *keymap.Turn, source *Version) error {
	key := b.ref.Key
	bucket := turn.Bucket(key.Bucket)
	if err := permit.Put(turn, b.actor, key); err != nil {
		return err
	}
	if bucket.Versioning != history.Enabled && turn.SoftDeletePeriod(bucket) == 0 {
		return errs.NeedsVersioning
	}
	version := change.RestoreOf(turn, key, source)
	if permit.May(b.actor, access.WriteShared, bucket, nil) {
		version.ACL = source.ACL
	}
	if b.private {
		version.ACL = version.ACL.Private()
		version.Unpublished = true
	}
	change.WriteFor(turn, b.actor, source.Owner, key, version, "copied from version "+source.VersionID())
	b.result = BroughtBack{Current: true, Copied: true}
	return nil
}

func (b *bringer) undelete(turn *keymap.Turn) error {
	key := b.ref.Key
	if b.result.Current && turn.Head(key).Deleted() {
		change.Undelete(turn, key, "")
	}
	if !b.private || !b.result.Current || !b.wasDeleted {
		return nil
	}
	return change.MakePrivate(turn, b.actor, turn.Bucket(key.Bucket), []string{key.Name})
}
