package replica

import (
	"cmp"
	"context"
	"errors"

	"cairn/storage/internal/keymap"
	"cairn/storage/internal/panics"
)

// Confirm carries a bucket's settings and some keys' changes over its synchronous
// links, and returns as soon as one site has them all. The rest stay queued.
func (s *Site) Confirm(ctx context.Context, name string, keys []string) error {
	bucket, err := s.bucket(ctx, name)
	if err != nil {
		return err
	}
	links, err := s.Keymap.Links(ctx, bucket.ID)
	if err != nil {
		return err
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	outcomes, tried := make(chan error, len(links)), 0
	for _, link := range links {
		if link.Sync && (keys != nil || !link.Plain) { // A plain service gets no settings.
			tried++
			go func() {
				outcomes <- panics.Catch(ctx, "confirming over a link", func() error { return s.confirmOver(ctx, link, keys) })
			}()
		}
	}
	var failure error
	if bucket.IsSecondary() {
		failure = errOutranked
	}
	for range tried {
		err := <-outcomes
		if err == nil {
			return nil
		}
		failure = cmp.Or(failure, err)
	}
	return failure
}

func (s *Site) confirmOver(ctx context.Context, link keymap.Link, keys []string) error {
	other, err := s.dial(ctx, link)
	if err != nil {
		return err
	}
	switch other.timeout = s.SyncTimeout; {
	case link.Plain:
		other.service.patience = s.SyncTimeout
		if err = other.confirmPlain(ctx, keys); err != nil && other.isUnsure() {
			err = errors.Join(err, s.Keymap.NoteCall(context.WithoutCancel(ctx), link.ID, s.now(), err.Error(), true))
		}
	case keys == nil:
		err = other.greet(ctx)
	default:
		err = other.deliverAll(ctx, keys)
	}
	if err == nil && other.deposed() {
		return errOutranked // The successor may be holding it for its owner.
	}
	return err
}

func (r *remote) deliverAll(ctx context.Context, keys []string) (err error) {
	for more := true; more && err == nil; {
		var failed map[string]error
		more, failed, err = r.deliver(ctx, keys)
		for _, failure := range failed {
			err = failure
		}
	}
	return err
}
