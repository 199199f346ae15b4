package blob

import (
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"maps"
)

// ErrUnavailable reports a store that cannot be asked, which says nothing about its blobs.
var ErrUnavailable = errors.New("a blob store is not available")

// Marker is the file or object in which a store names its database. With any other
// database, reads would fail and clean-up would take the blobs for garbage.
const Marker = "SITE"

// Backend keeps blobs' bytes. It calls a blob missing only while its marker is in
// place, since every blob would seem lost from a store that is away.
type Backend interface {
	// Write stores a stream under a new id and makes it durable (invariant 1).
	Write(ctx context.Context, id ID, content io.Reader) (Digest, error)
	// Replace stores a known blob, and leaves what is there untouched unless the copy is right.
	Replace(ctx context.Context, blob Blob, content io.Reader) error
	// Open gives bytes that are not verified yet.
	Open(ctx context.Context, blob Blob) (Source, error)
	Measure(ctx context.Context, id ID) (int64, error)
	// Remove deletes those of the blobs that exist, durably.
	Remove(ctx context.Context, ids ...ID) error
	// Walk calls visit with the id of every blob, some at a time.
	Walk(ctx context.Context, visit func([]ID) error) error
	// Tidy removes what crashes left of unfinished writes. Unknown returns those of some ids that have no row.
	Tidy(ctx context.Context, unknown func(context.Context, []ID) ([]ID, error)) error
	// Probe is ErrUnavailable unless the store answers and has its marker.
	Probe(ctx context.Context) error
	// Path tells people where a blob is.
	Path(id ID) string
}

// Source is an open blob.
type Source interface {
	io.ReaderAt
	io.Closer
}

// Stores finds each blob in the store that its row names.
type Stores struct {
	// Current names the store that takes new blobs.
	Current string
	ByName  map[string]Backend
	// Places has the path or URL of each store, for people.
	Places map[string]string
	// Admission, unless it is nil, sees all bytes that are written.
	Admission Admission
}

// OnlyDir is the Stores of a single directory.
func OnlyDir(dir *Dir) *Stores {
	return &Stores{Current: InDir, ByName: map[string]Backend{InDir: dir}}
}

// Named returns a store.
func (s *Stores) Named(name string) (Backend, error) {
	if backend, found := s.ByName[name]; found {
		return backend, nil
	}
	return nil, fmt.Errorf("%w: another node wrote to the store %q, which this one was not given; start every node with the same stores", ErrUnavailable, name)
}

// All gives every store.
func (s *Stores) All() iter.Seq[Backend] { return maps.Values(s.ByName) }

// Write stores a new blob in the current store.
func (s *Stores) Write(ctx context.Context, id ID, content io.Reader) (Digest, error) {
	admitted, err := s.admit(content, 0)
	if err != nil {
		return Digest{}, err
	}
	defer admitted.Close()
	return s.ByName[s.Current].Write(ctx, id, admitted)
}

// Replace puts a verified copy of a blob in its own store.
func (s *Stores) Replace(ctx context.Context, blob Blob, content io.Reader) error {
	backend, err := s.Named(blob.Store)
	if err != nil {
		return err
	}
	admitted, err := s.admit(content, blob.Size)
	if err != nil {
		return err
	}
	defer admitted.Close()
	return backend.Replace(ctx, blob, admitted)
}

// Remove deletes blobs from one store. Those kept in their rows need nothing.
func (s *Stores) Remove(ctx context.Context, store string, ids ...ID) error {
	if store == InRow {
		return nil
	}
	backend, err := s.Named(store)
	if err != nil {
		return err
	}
	return backend.Remove(ctx, ids...)
}

func (s *Stores) open(ctx context.Context, blob Blob) (Source, error) {
	backend, err := s.Named(blob.Store)
	if err != nil {
		return nil, err
	}
	return backend.Open(ctx, blob)
}

func errMissing(id ID) error { return fmt.Errorf("%w: blob %s is missing", ErrDamaged, id) }

// relativePath spreads blobs over 4,096 folders, alike in every kind of store.
func relativePath(id ID) string {
	name := id.String()
	return name[len(name)-3:] + "/" + name
}
