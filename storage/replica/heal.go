package replica

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"time"

	"cairn/storage/integrity"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
)

// damagedPerReply bounds the damaged blobs in one reply.
const damagedPerReply = 100

// Fetch is integrity.Fetch. A primary asks its secondaries. A secondary has no key
// to call with, so it notes what it wants, and the primary sends that later.
func (s *Site) Fetch(ctx context.Context, id blob.ID, accept func(io.Reader) error) error {
	names, err := s.Keymap.BucketsHolding(ctx, id)
	failures := []error{err}
	for _, name := range names {
		bucket, err := s.bucket(ctx, name)
		if err == nil && bucket.IsSecondary() {
			err = local{s, bucket}.want(ctx, id)
		} else if err == nil {
			err = local{s, bucket}.fetch(ctx, id, accept)
		}
		if err == nil {
			return nil
		}
		if !errors.Is(err, integrity.ErrNoCopy) {
			failures = append(failures, err)
		}
	}
	return cmp.Or(errors.Join(failures...), integrity.ErrNoCopy)
}

func (l local) fetch(ctx context.Context, id blob.ID, accept func(io.Reader) error) error {
	links, failure := l.Keymap.Links(ctx, l.bucket.ID)
	for _, link := range slices.DeleteFunc(links, func(link keymap.Link) bool { return link.Plain }) {
		err := l.fetchOver(ctx, link, id, accept)
		if err == nil {
			return nil
		}
		failure = errors.Join(failure, fmt.Errorf("link %s: %w", link.Name, err))
	}
	return cmp.Or(failure, integrity.ErrNoCopy)
}

func (s *Site) fetchOver(ctx context.Context, link keymap.Link, id blob.ID, accept func(io.Reader) error) error {
	other, err := s.dial(ctx, link)
	if err != nil {
		return err
	}
	_, content, err := other.openBlob(ctx, id)
	if err != nil {
		return err
	}
	defer content.Close()
	return accept(content)
}

// want always fails, since the copy is yet to come.
func (l local) want(ctx context.Context, id blob.ID) error {
	refusal, err := l.Keymap.WantBlob(ctx, l.bucket.ID, id, l.now())
	if err != nil {
		return err
	}
	return Refusal(cmp.Or(refusal, fmt.Sprintf("waiting for the primary, %s, to send a copy", l.bucket.Replication.Primary)))
}

func (l local) noteNoCopy(ctx context.Context, id blob.ID, reason string) error {
	return l.Keymap.PostponeWanted(ctx, l.bucket.ID, id, l.now(), integrity.Describe(refuse("the primary could not send a copy: %s", reason)))
}

// supply sends the blobs that the other site has asked for, for one turn.
func (r *remote) supply(ctx context.Context) error {
	for began := time.Now(); len(r.last.Damaged) > 0 && !r.deposed(); {
		for _, id := range r.last.Damaged {
			if time.Since(began) >= turnLength {
				return nil
			}
			if failure := copyBlob(ctx, r.here, r, id); failure != nil {
				if _, err := r.ask(ctx, opNoCopy, request{Blob: blob.Blob{ID: id}, Reason: integrity.Describe(failure)}, nil); err != nil {
					return err
				}
			}
		}
		if err := r.greet(ctx); err != nil {
			return err
		}
	}
	return nil
}

// AwaitCopies waits until primaries have answered for every wanted blob, or have been silent for too long.
func (s *Site) AwaitCopies(ctx context.Context) error {
	var before int64
	for deadline := (time.Time{}); ; time.Sleep(pollEvery / 4) {
		count, largest, err := s.Keymap.Unanswered(ctx)
		if count != before {
			before, deadline = count, time.Now().Add(2*s.SyncTimeout+time.Duration(largest/syncRate)*time.Second)
		}
		if err != nil || count == 0 || time.Now().After(deadline) {
			return err
		}
	}
}

// noteDamage records a finding if that is what err is, and returns err.
func (s *Site) noteDamage(ctx context.Context, id blob.ID, offset int64, err error) error {
	if errors.Is(err, blob.ErrDamaged) {
		return errors.Join(err, s.Integrity.Record(ctx, id, offset, integrity.ByReplication, err))
	}
	return err
}

// watchedBlob reports where a blob that is being sent fails.
type watchedBlob struct {
	io.ReadCloser
	offset int64
	failed func(offset int64, err error) error
}

func (w *watchedBlob) Read(buffer []byte) (int, error) {
	n, err := w.ReadCloser.Read(buffer)
	w.offset += int64(n)
	return n, w.failed(w.offset, err)
}
