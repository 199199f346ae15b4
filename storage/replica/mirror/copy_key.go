package mirror

import (
	"context"
	"errors"
	"slices"

	"github.com/minio/minio-go/v7"
	"github.com/minio/minio-go/v7/pkg/tags"

	"cairn/storage/history"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
	"cairn/storage/replica/internal/transport"
)

const (
	errNotOurs transport.Refusal = "the service has someone else's object under this name, which is left alone; move or delete it there"
	errNewer   transport.Refusal = "the service has a later version than this site knows, which is left alone; copy it here, or delete it there"
)

// keyCopier brings one key at the service up to date.
type keyCopier struct {
	*Mirror
	key string
	// sent is this site's record of the entry that the link last carried, and of the service's ETag for it.
	sent  keymap.PlainCopy
	there remoteObject
	// justPut is the version that this copier has put, and whose tags are therefore up to date.
	justPut history.Seq
}

// run replays the new entries among the queued ones, oldest first. Then it makes the service's object match the latest entry.
func (c *keyCopier) run(ctx context.Context, queued []history.Seq) (err error) {
	c.there, err = c.stat(ctx, c.key)
	if err != nil {
		return err
	}
	var undeliverable history.Seq
	var whyUndeliverable error
	for _, seq := range queued {
		err := c.replay(ctx, seq)
		if errors.Is(err, blob.ErrDamaged) || rejectionIn(err).isFinal() {
			// An entry that can never arrive must not hold up a later one.
			undeliverable, whyUndeliverable = seq, err
		} else if err != nil {
			return err
		}
	}
	latest, err := c.lookup(ctx, history.Seq{})
	switch {
	case err != nil:
		return err
	case latest.Version == nil:
		return c.remove(ctx, history.Seq{})
	case latest.Version.Seq == undeliverable:
		return whyUndeliverable
	case latest.Version.Seq.After(queued[len(queued)-1]):
		// If the latest entry is still in the queue, it must wait for the entries that are queued before it.
		if isQueued, err := c.Keymap.IsQueued(ctx, c.Link.ID, c.key, latest.Version.Seq); isQueued || err != nil {
			return err
		}
	}
	return c.apply(ctx, latest, slices.Contains(queued, latest.Version.Seq))
}

// lookup returns the key's entry at seq, or its latest entry if seq is zero.
func (c *keyCopier) lookup(ctx context.Context, seq history.Seq) (keymap.Found, error) {
	found, err := c.Keymap.Lookup(ctx, keymap.Ref{Key: keymap.Key{Bucket: c.Link.Bucket, Name: c.key}, Seq: seq})
	if err != nil {
		return found, err
	}
	if found.Bucket == nil || found.Bucket.ID != c.Link.BucketID {
		return found, keymap.ErrNoBucket
	}
	return found, nil
}

// replay applies a new entry. It skips an old one, which is in the queue only because it was tagged, granted or removed.
func (c *keyCopier) replay(ctx context.Context, seq history.Seq) error {
	if !seq.After(c.sent.Seq) || !seq.After(c.there.seq) || seq.Time().Before(c.Link.Created) {
		return nil
	}
	found, err := c.lookup(ctx, seq)
	if err != nil || found.Version == nil {
		return err
	}
	return c.apply(ctx, found, false)
}

// apply makes the service's object match an entry. If it is that version already, only its tags may need sending.
func (c *keyCopier) apply(ctx context.Context, found keymap.Found, tagsMayHaveChanged bool) error {
	version := found.Version
	if version.Marker {
		return c.remove(ctx, version.Seq)
	}
	etagChanged := c.sent.Seq == version.Seq && c.sent.ETag != "" && c.sent.ETag != c.there.etag
	if c.there.seq != version.Seq || c.there.size != version.Size || etagChanged {
		return c.put(ctx, found)
	}
	c.sent.Seq, c.sent.ETag = version.Seq, c.there.etag
	if tagsMayHaveChanged && c.justPut != version.Seq {
		return c.sendTags(ctx, found)
	}
	return nil
}

// remove deletes the service's object for the marker at seq, which is zero if the key has no entry left.
// It deletes only what it has seen to be ours, since the service may ignore If-Match.
func (c *keyCopier) remove(ctx context.Context, seq history.Seq) (err error) {
	if !c.justPut.IsZero() {
		c.there, err = c.stat(ctx, c.key)
		if err != nil {
			return err
		}
	}
	// A purged version is no longer known here once its tombstone is gone. The record
	// of what was last sent still identifies it, however long the service was away.
	if c.there.mayBeReplacedBy(seq) || c.isAsLastSent() {
		if err := c.service.remove(ctx, c.key, c.there.etag); err != nil {
			return err
		}
		c.there = remoteObject{}
	}
	c.sent.Seq, c.sent.ETag = seq, ""
	c.justPut = history.Seq{}
	return nil
}

// isAsLastSent reports whether the service still has the version that the link last carried.
func (c *keyCopier) isAsLastSent() bool { return !c.sent.Seq.IsZero() && c.there.seq == c.sent.Seq }

func (c *keyCopier) put(ctx context.Context, found keymap.Found) error {
	version := found.Version
	if err := c.checkMayOverwrite(version.Seq); err != nil {
		return err
	}
	etag, err := c.upload(ctx, found)
	if err != nil {
		return err
	}
	c.sent.Seq, c.sent.ETag = version.Seq, etag
	c.justPut = version.Seq
	c.there = remoteObject{exists: true, size: version.Size, etag: etag, seq: version.Seq, knownHere: true}
	return nil
}

func (c *keyCopier) checkMayOverwrite(with history.Seq) error {
	switch {
	case !c.there.exists || c.there.mayBeReplacedBy(with) || c.isAsLastSent():
		return nil
	case c.there.isOurs():
		return errNewer
	case c.sent.ETag == "":
		return errNotOurs
	}
	return nil // Someone wrote over our object, so ours is put back.
}

// upload sends a version with as much of its metadata as the service takes.
func (c *keyCopier) upload(ctx context.Context, found keymap.Found) (etag string, err error) {
	version := found.Version
	content := c.Open(ctx, found)
	defer content.Close()
	var lastRefusal error
	for _, choice := range headerChoices(version, c.marksOf(c.key, version.Seq)) {
		etag, err = c.service.upload(ctx, c.key, content, version.Size, choice.headers)
		if rejectionIn(err).mayBeAboutHeaders() {
			lastRefusal = err
			continue
		}
		if err == nil && choice.omits != "" {
			c.Log.WarnContext(ctx, "a plain service took an object only without some of its metadata",
				"bucket", c.Link.Bucket, "link", c.Link.Name, "key", c.key, "without", choice.omits, "error", lastRefusal)
		}
		return etag, err
	}
	return "", lastRefusal
}

// sendTags replaces the tags of the service's object. A service that takes no tags is no failure.
func (c *keyCopier) sendTags(ctx context.Context, found keymap.Found) error {
	set, err := tags.NewTags(found.Version.Tags, true)
	if err != nil {
		return c.put(ctx, found) // minio-go's tagging call takes only ASCII, but a put can carry any tags.
	}
	ctx, key := padBlankKey(ctx, c.key)
	if set.Count() == 0 {
		err = c.service.core.RemoveObjectTagging(ctx, c.service.Bucket, key, minio.RemoveObjectTaggingOptions{})
	} else {
		err = c.service.core.PutObjectTagging(ctx, c.service.Bucket, key, set, minio.PutObjectTaggingOptions{})
	}
	err = translateError(err)
	if rejectionIn(err).mayBeAboutTags() {
		return nil
	}
	return err
}
