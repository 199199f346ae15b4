package replica

import (
	"cmp"
	"context"
	"iter"
	"strings"
	"unicode/utf8"

	"github.com/minio/minio-go/v7"

	"cairn/storage/history"
	"cairn/storage/internal/keymap"
)

// listPage is the most that S3 lists at once.
const listPage = 1000

// list yields the bucket's objects, or an error as the last. It ends silently with ctx.
func (s *service) list(ctx context.Context, page int) iter.Seq[minio.ObjectInfo] {
	return s.core.ListObjectsIter(ctx, s.Bucket, minio.ListObjectsOptions{Recursive: true, MaxKeys: page, FetchOwner: new(false)})
}

// runPlain is run for a plain link.
func (r *reconciler) runPlain(ctx context.Context) error {
	began := r.here.now()
	merge := listingMerge{reconciler: r, more: true}
	if err := merge.run(ctx); err != nil {
		return err
	}
	if err := cmp.Or(r.drain(ctx), r.failure); err != nil {
		return err
	}
	return r.here.noteReconciled(ctx, func(c *keymap.SiteChange) error {
		return cmp.Or(c.NoteReconciled(r.link.ID, began, r.repaired), r.here.advanceHorizon(c))
	})
}

// listingMerge walks our listing and the service's side by side. It only queues
// the keys that differ: each is looked at again when its turn comes.
type listingMerge struct {
	*reconciler
	// ours is what is left of a page that ended at after.
	ours     []keymap.Current
	after    string
	more     bool
	suspects []keymap.Position
	steps    int
}

func (m *listingMerge) run(ctx context.Context) error {
	var previous string
	for object := range m.service.list(ctx, min(m.here.Batch, listPage)) {
		if object.Err != nil {
			return outcomeOf(object.Err)
		}
		if object.Key <= previous {
			return refuse("the service does not list its objects in order: %q follows %q", object.Key, previous)
		}
		if err := m.weigh(ctx, object); err != nil {
			return err
		}
		previous = object.Key
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	_, err := m.advance(ctx, "\xff") // No UTF-8 sorts after that.
	return cmp.Or(err, m.flush(ctx))
}

func (m *listingMerge) weigh(ctx context.Context, object minio.ObjectInfo) error {
	current, err := m.advance(ctx, object.Key)
	switch {
	case err != nil:
		return err
	case current == nil:
		m.weighExtra(ctx, object.Key)
	case current.ETag != object.ETag || current.Size != object.Size:
		m.suspects = append(m.suspects, current.Position)
	}
	return cmp.Or(ctx.Err(), m.step(ctx))
}

// advance takes our keys before one for missing, and returns that one if we have it.
func (m *listingMerge) advance(ctx context.Context, key string) (_ *keymap.Current, err error) {
	for err == nil {
		if len(m.ours) == 0 && m.more {
			m.ours, err = m.here.Keymap.CurrentAfter(ctx, m.link, m.after, m.here.Batch)
			m.more = len(m.ours) == m.here.Batch
		}
		if err != nil || len(m.ours) == 0 || m.ours[0].Key > key {
			break
		}
		next := m.ours[0]
		if m.ours, m.after = m.ours[1:], next.Key; next.Key == key {
			return &next, nil
		}
		m.suspects = append(m.suspects, next.Position)
		err = m.step(ctx)
	}
	return nil, err
}

// weighExtra looks at an object whose key is not current here.
func (m *listingMerge) weighExtra(ctx context.Context, key string) {
	if len(key) > 1024 || !utf8.ValidString(key) || strings.ContainsRune(key, 0) {
		return // No link can have put it.
	}
	there, err := m.look(ctx, key)
	var latest keymap.Found
	if err == nil && !there.seq.IsZero() {
		latest, err = m.here.Keymap.Lookup(ctx, keymap.Ref{Key: keymap.Key{Bucket: m.link.Bucket, Name: key}})
	}
	var top history.Seq
	if latest.Version != nil {
		top = latest.Version.Seq
	}
	// What the link's key may not read is someone else's.
	if err != nil && !rejectionIn(err).isFinal() {
		m.failure = refuse("cannot look at %q: %v", key, err)
	} else if err == nil && there.yieldsTo(top) {
		m.suspects = append(m.suspects, keymap.Position{Key: key, Seq: there.seq})
	}
}

func (m *listingMerge) step(ctx context.Context) error {
	if m.steps++; m.steps%m.here.Batch != 0 {
		return nil
	}
	return m.flush(ctx)
}

func (m *listingMerge) flush(ctx context.Context) error {
	queued, err := m.here.Keymap.Enqueue(ctx, m.link.ID, m.suspects, m.here.now())
	m.suspects, m.repaired = nil, m.repaired+queued
	return cmp.Or(err, m.progress(m.repaired))
}
