package replica

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"cairn/storage/integrity"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
	"cairn/storage/replica/internal/transport"
)

// damagedPerReply bounds the damaged blobs that a secondary asks for in one reply.
const damagedPerReply = 100

// Fetch gets a sound copy of a damaged blob from another site, for package integrity. A primary asks its secondaries.
// A secondary has no key to call with, so it notes the request, and its primary sends the blob later.
func (s *Site) Fetch(ctx context.Context, id blob.ID, accept func(io.Reader) error) error {
	names, err := s.Keymap.BucketsHolding(ctx, id)
	if err != nil {
		return err
	}
	var failures []error
	for _, name := range names {
		err := s.fetchThroughBucket(ctx, name, id, accept)
		if err == nil {
			return nil
		}
		if !errors.Is(err, integrity.ErrNoCopy) {
			failures = append(failures, err)
		}
	}
	return cmp.Or(errors.Join(failures...), integrity.ErrNoCopy)
}

func (s *Site) fetchThroughBucket(ctx context.Context, name string, id blob.ID, accept func(io.Reader) error) error {
	bucket, err := s.bucket(ctx, name)
	if err != nil {
		return err
	}
	if bucket.IsSecondary() {
		return local{s, bucket}.requestFromPrimary(ctx, id)
	}
	links, err := s.Keymap.Links(ctx, bucket.ID)
	if err != nil {
		return err
	}
	var failures []error
	for _, link := range links {
		if link.Plain {
			continue
		}
		err := s.fetchOver(ctx, link, id, accept)
		if err == nil {
			return nil
		}
		failures = append(failures, fmt.Errorf("link %s: %w", link.Name, err))
	}
	return cmp.Or(errors.Join(failures...), integrity.ErrNoCopy)
}

func (s *Site) fetchOver(ctx context.Context, link keymap.Link, id blob.ID, accept func(io.Reader) error) error {
	other, err := s.dial(ctx, link, backgroundTimeout)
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

// requestFromPrimary notes that the next reply should ask for a blob. It always returns an error, since the copy is yet to come.
func (l local) requestFromPrimary(ctx context.Context, id blob.ID) error {
	refusal, err := l.Keymap.RequestBlob(ctx, l.bucket.ID, id, l.now())
	if err != nil {
		return err
	}
	return Refusal(cmp.Or(refusal, fmt.Sprintf("waiting for the primary, %s, to send a copy", l.bucket.Replication.Primary)))
}

// noteNoCopy records why the primary could not send a blob, and puts off asking again.
func (l local) noteNoCopy(ctx context.Context, id blob.ID, reason string) error {
	return l.Keymap.PostponeBlobRequest(ctx, l.bucket.ID, id, l.now(), integrity.Describe(refuse("the primary could not send a copy: %s", reason)))
}

// sendRequestedBlobs sends, for one turn, the blobs that the other site has asked for in its replies.
func (r *remote) sendRequestedBlobs(ctx context.Context) error {
	began := time.Now()
	for len(r.last.Damaged) > 0 && !r.deposed() {
		for _, id := range r.last.Damaged {
			if time.Since(began) >= turnLength {
				return nil
			}
			failure := copyBlob(ctx, r.here, r, id)
			if failure == nil {
				continue
			}
			if _, err := r.ask(ctx, opNoCopy, request{Blob: blob.Blob{ID: id}, Reason: integrity.Describe(failure)}, nil); err != nil {
				return err
			}
		}
		// The reply lists the blobs that the site still asks for.
		if err := r.greet(ctx); err != nil {
			return err
		}
	}
	return nil
}

// AwaitCopies waits until the primaries have answered every request for a blob, or have been silent for too long.
func (s *Site) AwaitCopies(ctx context.Context) error {
	var lastCount int64
	var deadline time.Time
	for {
		count, largest, err := s.Keymap.UnansweredBlobRequests(ctx)
		if err != nil || count == 0 {
			return err
		}
		if count != lastCount {
			lastCount = count
			deadline = time.Now().Add(2*s.SyncTimeout + transport.TimeToStore(largest))
		}
		if time.Now().After(deadline) {
			return nil
		}
		time.Sleep(pollEvery / 4)
	}
}

// noteDamage records the blob as damaged if err says that it is. It returns err in either case.
func (s *Site) noteDamage(ctx context.Context, id blob.ID, offset int64, err error) error {
	if errors.Is(err, blob.ErrDamaged) {
		return errors.Join(err, s.Integrity.Record(ctx, id, offset, integrity.ByReplication, err))
	}
	return err
}

// watchedBlob passes the outcome of each read, with its offset, through failed. Damage that is met while sending is thus recorded.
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
