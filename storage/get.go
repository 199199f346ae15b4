package storage

import (
	"context"
	"io"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/valid"
)

// Object is a content version that an actor may read.
type Object struct {
	Version
	Bucket *Bucket

	blob blob.Blob
}

// Stat describes a key's latest version, or the one named.
func (s *Store) Stat(ctx context.Context, actor access.Actor, name Ref) (*Object, error) {
	return s.find(ctx, actor, access.GetObject, name)
}

func (s *Store) find(ctx context.Context, actor access.Actor, action access.Action, name Ref) (*Object, error) {
	ref, err := name.parse()
	if err != nil {
		return nil, err
	}
	found, err := s.keymap.Lookup(ctx, ref)
	if err != nil {
		return nil, s.core.Explain(ctx, err)
	}
	if err := permit.OnVersion(actor, action, found.Bucket, ref, found.Version); err != nil {
		return nil, err
	}
	return &Object{Version: *found.Version, Bucket: found.Bucket, blob: found.Blob}, nil
}

// Open returns a version's bytes. They stay readable until the reader is
// closed, even if the version is purged meanwhile.
func (s *Store) Open(ctx context.Context, actor access.Actor, name Ref) (*Reader, error) {
	object, err := s.Stat(ctx, actor, name)
	if err != nil {
		return nil, err
	}
	return s.reader(ctx, object), nil
}

func (s *Store) reader(ctx context.Context, object *Object) *Reader {
	reader := &Reader{Object: object, ctx: ctx, store: s, stop: object.Size}
	reader.unpin = s.pins.pin(object.Content.Blob, object.Content.List)
	return reader
}

// openFound opens a version for a replication link, which acts for no user and so needs no permission.
func (s *Store) openFound(ctx context.Context, found keymap.Found) io.ReadSeekCloser {
	return s.reader(ctx, &Object{Version: *found.Version, Bucket: found.Bucket, blob: found.Blob})
}

// Assembly returns what an object was put together from. It is empty for a plain put or a copy.
func (s *Store) Assembly(ctx context.Context, object *Object) (*Assembly, error) {
	assembly, err := s.keymap.Assembly(ctx, object.Bucket.ID, object.Key, object.Seq)
	if assembly == nil && err == nil {
		return nil, errs.NoSuchVersion
	}
	return assembly, s.core.Explain(ctx, err)
}

// Ref names a key, or with a VersionID one of its entries.
type Ref struct {
	Bucket, Key, VersionID string
	// OrSoftDeleted also finds a soft-deleted version, for an actor who may see those. A null version is then named
	// by its position. Nothing that arrives over S3 sets it.
	OrSoftDeleted bool
}

func (r Ref) parse() (keymap.Ref, error) {
	ref := keymap.Ref{Key: keymap.Key{Bucket: r.Bucket, Name: r.Key}, Null: r.VersionID == history.NullID}
	if err := valid.KeyIn(r.Bucket, r.Key); err != nil {
		return ref, err
	}
	if r.VersionID == "" || ref.Null {
		return ref, nil
	}
	var err error
	if ref.Seq, err = history.ParseSeq(r.VersionID); err != nil {
		return ref, errs.InvalidVersionID
	}
	ref.OrSoftDeleted = r.OrSoftDeleted
	return ref, nil
}
