package replica

import (
	"context"
	"errors"
	"slices"

	"github.com/minio/minio-go/v7"
	"github.com/minio/minio-go/v7/pkg/tags"

	"cairn/storage/history"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
)

const (
	errNotOurs Refusal = "the service has someone else's object under this name, which is left alone; move or delete it there"
	errNewer   Refusal = "the service has a later version than this site knows, which is left alone; copy it here, or delete it there"
)

// mirror brings one key at a plain service up to date.
type mirror struct {
	*remote
	keymap.PlainCopy
	there sighting
	// fresh is the version that this mirror has put, with its tags.
	fresh history.Seq
}

// run replays the new entries among the queued ones, oldest first, and then makes the current object ours.
func (m *mirror) run(ctx context.Context, queued []history.Seq) (err error) {
	if m.there, err = m.look(ctx, m.Key); err != nil {
		return err
	}
	var stuck history.Seq
	var why error
	for _, seq := range queued {
		// An entry that can never arrive must not keep a later one away.
		if err := m.replay(ctx, seq); errors.Is(err, blob.ErrDamaged) || rejectionIn(err).isFinal() {
			stuck, why = seq, err
		} else if err != nil {
			return err
		}
	}
	latest, err := m.entry(ctx, history.Seq{})
	switch {
	case err != nil:
		return err
	case latest.Version == nil:
		return m.hide(ctx, history.Seq{})
	case latest.Version.Seq == stuck:
		return why
	case latest.Version.Seq.After(queued[len(queued)-1]):
		// If it has a turn of its own to come, those before it get theirs first.
		if waits, err := m.here.Keymap.IsQueued(ctx, m.link.ID, m.Key, latest.Version.Seq); waits || err != nil {
			return err
		}
	}
	return m.apply(ctx, latest, slices.Contains(queued, latest.Version.Seq))
}

// entry returns the latest one if seq is zero.
func (m *mirror) entry(ctx context.Context, seq history.Seq) (keymap.Found, error) {
	found, err := m.here.Keymap.Lookup(ctx, keymap.Ref{Key: keymap.Key{Bucket: m.link.Bucket, Name: m.Key}, Seq: seq})
	if err == nil && (found.Bucket == nil || found.Bucket.ID != m.link.BucketID) {
		err = keymap.ErrNoBucket
	}
	return found, err
}

// replay passes over an old entry, which is queued because it was tagged, granted or removed.
func (m *mirror) replay(ctx context.Context, seq history.Seq) error {
	if !seq.After(m.Seq) || !seq.After(m.there.seq) || seq.Time().Before(m.link.Created) {
		return nil
	}
	found, err := m.entry(ctx, seq)
	if err != nil || found.Version == nil {
		return err
	}
	return m.apply(ctx, found, false)
}

func (m *mirror) apply(ctx context.Context, found keymap.Found, retag bool) error {
	version := found.Version
	if version.Marker {
		return m.hide(ctx, version.Seq)
	}
	altered := m.there.size != version.Size || m.Seq == version.Seq && m.ETag != "" && m.ETag != m.there.etag
	if m.there.seq != version.Seq || altered {
		return m.put(ctx, found)
	}
	if m.Seq, m.ETag = version.Seq, m.there.etag; retag && m.fresh != version.Seq {
		return m.retag(ctx, found)
	}
	return nil
}

// hide deletes only what it has seen to be ours, since the service may ignore If-Match.
func (m *mirror) hide(ctx context.Context, seq history.Seq) (err error) {
	if !m.fresh.IsZero() {
		if m.there, err = m.look(ctx, m.Key); err != nil {
			return err
		}
	}
	// The record outlasts a tombstone, however long the service was away.
	if m.there.yieldsTo(seq) || m.isAsLeft() {
		if err := m.service.remove(ctx, m.Key, m.there.etag); err != nil {
			return err
		}
		m.there = sighting{}
	}
	m.Seq, m.ETag, m.fresh = seq, "", history.Seq{}
	return nil
}

func (m *mirror) isAsLeft() bool { return !m.Seq.IsZero() && m.there.seq == m.Seq }

func (m *mirror) put(ctx context.Context, found keymap.Found) error {
	version := found.Version
	switch {
	case !m.there.exists || m.there.yieldsTo(version.Seq) || m.isAsLeft():
	case !m.there.seq.IsZero():
		return errNewer
	case m.ETag == "": // Otherwise it was written over ours, which is put back.
		return errNotOurs
	}
	etag, err := m.upload(ctx, found)
	if err != nil {
		return err
	}
	m.Seq, m.ETag, m.fresh = version.Seq, etag, version.Seq
	m.there = sighting{exists: true, size: version.Size, etag: etag, seq: version.Seq, known: true}
	return nil
}

// upload sends a version with as much of its metadata as the service takes.
func (m *mirror) upload(ctx context.Context, found keymap.Found) (etag string, err error) {
	version := found.Version
	content := m.here.Open(ctx, found)
	defer content.Close()
	var lastRefusal error
	for _, choice := range headerChoices(version, m.marksOf(keymap.Position{Key: m.Key, Seq: version.Seq})) {
		etag, err = m.service.upload(ctx, m.Key, content, version.Size, choice.headers)
		if rejectionIn(err).mayBeAboutHeaders() {
			lastRefusal = err
			continue
		}
		if err == nil && choice.omits != "" {
			m.here.Log.WarnContext(ctx, "a plain service took an object only without some of its metadata",
				"bucket", m.link.Bucket, "link", m.link.Name, "key", m.Key, "without", choice.omits, "error", lastRefusal)
		}
		return etag, err
	}
	return "", lastRefusal
}

func (m *mirror) retag(ctx context.Context, found keymap.Found) error {
	set, err := tags.NewTags(found.Version.Tags, true)
	if err != nil {
		return m.put(ctx, found) // minio-go takes only ASCII here.
	}
	ctx, key := padded(ctx, m.Key)
	if set.Count() == 0 {
		err = m.service.core.RemoveObjectTagging(ctx, m.service.Bucket, key, minio.RemoveObjectTaggingOptions{})
	} else {
		err = m.service.core.PutObjectTagging(ctx, m.service.Bucket, key, set, minio.PutObjectTaggingOptions{})
	}
	if err = outcomeOf(err); rejectionIn(err).mayBeAboutTags() {
		return nil
	}
	return err
}
