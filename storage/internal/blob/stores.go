package blob

import (
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"maps"
)

// ErrUnavailable reports a store that cannot be reached. It does not mean that any blob is damaged.
var ErrUnavailable = errors.New("a blob store is not available")

// Marker is the name of the file or object that says which database a store belongs to. If the store were
// used with another database, reads would fail and clean-up would mistake the blobs for garbage.
const Marker = "SITE"

// Backend is one store of blobs' bytes. It reports a blob as missing only while its marker is in place,
// since otherwise an unavailable store would seem to have lost every blob.
type Backend interface {
	// Write stores a stream under a new id and makes it durable (invariant 1).
	Write(ctx context.Context, id ID, content io.Reader) (Digest, error)
	// Replace stores a known blob, and leaves what is there untouched unless the copy is right.
	Replace(ctx context.Context, blob Blob, content io.Reader) error
	// Open returns a source of the blob's bytes. It does not verify them.
	Open(ctx context.Context, blob Blob) (Source, error)
	// Measure returns the size of what is stored for a blob.
	Measure(ctx context.Context, id ID) (int64, error)
	// Remove deletes those of the blobs that exist, durably.
	Remove(ctx context.Context, ids ...ID) error
	// Walk calls visit with the id of every blob, some at a time.
	Walk(ctx context.Context, visit func([]ID) error) error
	// Tidy removes what crashes left of unfinished writes. The function unknown returns those of the given ids
	// that have no row in the database.
	Tidy(ctx context.Context, unknown func(context.Context, []ID) ([]ID, error)) error
	// Probe returns ErrUnavailable unless the store answers and has its marker.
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
	// Admission, if set, can refuse any write for lack of room.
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
	admitted, err := s.admit(ctx, content, 0)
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
	admitted, err := s.admit(ctx, content, blob.Size)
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

// relativePath spreads blobs over 4,096 folders, in the same way in every kind of store.
func relativePath(id ID) string {
	name := id.String()
	return name[len(name)-3:] + "/" + name
}

// Admission keeps blobs from filling the local disk.
type Admission interface {
	// Admit refuses a blob at once, or returns a stream that fails if room runs out and none can be made.
	// A size of 0 is unknown.
	Admit(ctx context.Context, content io.Reader, size int64) (io.ReadCloser, error)
}

func (s *Stores) admit(ctx context.Context, content io.Reader, size int64) (io.ReadCloser, error) {
	if s.Admission == nil {
		return io.NopCloser(content), nil
	}
	return s.Admission.Admit(ctx, content, size)
}
