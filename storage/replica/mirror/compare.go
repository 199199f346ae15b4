package mirror

import (
	"cmp"
	"context"

	"github.com/minio/minio-go/v7"

	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/replica/internal/transport"
	"cairn/storage/valid"
)

const (
	// maxListPage is the most that S3 lists at once.
	maxListPage = 1000
	// afterEveryKey sorts after all UTF-8.
	afterEveryKey = "\xff"
)

// Comparison is the outcome of Compare.
type Comparison struct {
	// Queued counts the changes that were added to the link's queue.
	Queued int64
	// KeyError is about a key that could not be examined. The comparison went on, but is not complete.
	KeyError error
}

// Compare walks this site's listing and the service's side by side. It only queues the keys that differ,
// since Deliver looks at each again. It calls progress now and then, and stops if that returns an error.
func (m *Mirror) Compare(ctx context.Context, progress func(queued int64) error) (Comparison, error) {
	c := comparer{Mirror: m, progress: progress, morePages: true}
	err := c.run(ctx)
	return c.outcome, err
}

type comparer struct {
	*Mirror
	progress func(queued int64) error
	outcome  Comparison

	// ours is what is left of the present page of this site's listing, and lastKey the key that was last taken from it.
	ours      []keymap.Current
	lastKey   string
	morePages bool
	// differing waits to be queued.
	differing []keymap.Position
	keysSeen  int
}

func (c *comparer) run(ctx context.Context) error {
	var previous string
	for object := range c.service.list(ctx, min(c.PageSize, maxListPage)) {
		if object.Err != nil {
			return translateError(object.Err)
		}
		if object.Key <= previous {
			return transport.Refuse("the service does not list its objects in order: %q follows %q", object.Key, previous)
		}
		if err := c.compareObject(ctx, object); err != nil {
			return err
		}
		previous = object.Key
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	_, err := c.advanceTo(ctx, afterEveryKey)
	return cmp.Or(err, c.flush(ctx)) // What was found before an error is queued too.
}

func (c *comparer) compareObject(ctx context.Context, object minio.ObjectInfo) error {
	current, err := c.advanceTo(ctx, object.Key)
	switch {
	case err != nil:
		return err
	case current == nil:
		c.examineExtra(ctx, object.Key)
	case current.ETag != object.ETag || current.Size != object.Size:
		c.differing = append(c.differing, current.Position)
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	return c.countKey(ctx)
}

// advanceTo moves through this site's listing up to a key, and returns that key's current version, or nil.
// The service lacks the keys that are passed on the way.
func (c *comparer) advanceTo(ctx context.Context, key string) (*keymap.Current, error) {
	for {
		if len(c.ours) == 0 && c.morePages {
			page, err := c.Keymap.CurrentAfter(ctx, c.Link, c.lastKey, c.PageSize)
			if err != nil {
				return nil, err
			}
			c.ours = page
			c.morePages = len(page) == c.PageSize
		}
		if len(c.ours) == 0 || c.ours[0].Key > key {
			return nil, nil
		}
		next := c.ours[0]
		c.ours = c.ours[1:]
		c.lastKey = next.Key
		if next.Key == key {
			return &next, nil
		}
		c.differing = append(c.differing, next.Position)
		if err := c.countKey(ctx); err != nil {
			return nil, err
		}
	}
}

// examineExtra looks at an object whose key has no current version here, and queues the key if the object is ours to delete.
func (c *comparer) examineExtra(ctx context.Context, key string) {
	if valid.Key(key) != nil {
		return // No link can have put it.
	}
	err := c.queueIfOurs(ctx, key)
	// A final rejection is no failure: what the link's key may not read is someone else's.
	if err != nil && !rejectionIn(err).isFinal() {
		c.outcome.KeyError = transport.Refuse("cannot look at %q: %v", key, err)
	}
}

func (c *comparer) queueIfOurs(ctx context.Context, key string) error {
	there, err := c.stat(ctx, key)
	if err != nil || !there.isOurs() {
		return err
	}
	latest, err := c.Keymap.Lookup(ctx, keymap.Ref{Key: keymap.Key{Bucket: c.Link.Bucket, Name: key}})
	if err != nil {
		return err
	}
	var latestSeq history.Seq
	if latest.Version != nil {
		latestSeq = latest.Version.Seq
	}
	if there.mayBeReplacedBy(latestSeq) {
		c.differing = append(c.differing, keymap.Position{Key: key, Seq: there.seq})
	}
	return nil
}

// countKey flushes after each page's worth of keys.
func (c *comparer) countKey(ctx context.Context) error {
	c.keysSeen++
	if c.keysSeen%c.PageSize != 0 {
		return nil
	}
	return c.flush(ctx)
}

// flush queues the differences so far, and reports progress.
func (c *comparer) flush(ctx context.Context) error {
	queued, err := c.Keymap.Enqueue(ctx, c.Link.ID, c.differing, c.now())
	c.differing = nil
	c.outcome.Queued += queued
	if err != nil {
		return err
	}
	return c.progress(c.outcome.Queued)
}
