package storage

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/replica"
	"cairn/storage/valid"
)

// The types of replication that the console, the S3 endpoint and the commands see.
type (
	// Replication is a linked bucket's role, term and horizon at this site.
	Replication = keymap.Replication
	// Link carries a primary bucket's changes to another endpoint.
	Link = keymap.Link
)

// unlessSecondary loads a bucket that this site may change.
func (s *Store) unlessSecondary(ctx context.Context, name string) (*BucketUsage, error) {
	bucket, err := s.core.Bucket(ctx, name)
	if err != nil {
		return nil, err
	}
	if bucket.IsSecondary() {
		return nil, errs.AtSecondary(bucket.Replication.PrimaryName())
	}
	return bucket, nil
}

// sitesError makes a refusal from package replica match errs.Sites, without changing its message.
type sitesError struct{ cause error }

func (e sitesError) Error() string   { return e.cause.Error() }
func (e sitesError) Unwrap() []error { return []error{errs.Sites, e.cause} }

func (s *Store) explainSites(ctx context.Context, err error) error {
	_, refused := errors.AsType[replica.Refusal](err)
	switch {
	case errors.Is(err, keymap.ErrNoBucket):
		return errs.NoSuchBucket
	case errors.Is(err, replica.ErrNotTheLink):
		return fmt.Errorf("%w: %w", errs.AccessDenied, replica.ErrNotTheLink)
	case refused:
		return sitesError{err}
	}
	return s.core.Explain(ctx, err)
}

// confirm is called by the write path after a commit. It waits for a synchronous secondary.
func (s *Store) confirm(ctx context.Context, bucket string, keys []string) error {
	err := s.sites.Confirm(ctx, bucket, keys)
	if err == nil {
		return nil
	}
	s.log.WarnContext(ctx, "no synchronous secondary confirmed a change", "bucket", bucket, "error", err)
	return errs.Unconfirmed
}

// asAdmin runs an operation on a bucket's sites if the actor is an admin, and translates its error.
func (s *Store) asAdmin(ctx context.Context, actor access.Actor, bucket string, operation func() error) error {
	if err := permit.Admin(actor); err != nil {
		return err
	}
	if !valid.IsText(bucket) {
		return errs.NoSuchBucket
	}
	return s.explainSites(ctx, operation())
}

// AddLink links a bucket to one at another site. Its history is then copied in the background.
func (s *Store) AddLink(ctx context.Context, actor access.Actor, asked replica.NewLink) (link Link, err error) {
	err = s.asAdmin(ctx, actor, asked.Bucket, func() (err error) {
		if err := valid.BucketName(asked.To.Bucket); err != nil {
			return err
		}
		if err := valid.Text(asked.To.URL, asked.To.Region, asked.To.AccessKey); err != nil {
			return err
		}
		link, err = s.sites.AddLink(ctx, actor, asked)
		return err
	})
	return link, err
}

// RemoveLink stops sending to a site, which stays a secondary until it is promoted or detached.
func (s *Store) RemoveLink(ctx context.Context, actor access.Actor, bucket, name string) error {
	return s.asAdmin(ctx, actor, bucket, func() error { return s.sites.RemoveLink(ctx, actor, bucket, name) })
}

// Promote makes a secondary the primary, in a new epoch.
func (s *Store) Promote(ctx context.Context, actor access.Actor, bucket string) (promoted *Bucket, err error) {
	err = s.asAdmin(ctx, actor, bucket, func() (err error) {
		promoted, err = s.sites.Promote(ctx, actor, bucket)
		return err
	})
	return promoted, err
}

// ForgetFormerPrimary gives up waiting for a deposed primary, so that tombstones and lone markers can be dropped again.
func (s *Store) ForgetFormerPrimary(ctx context.Context, actor access.Actor, bucket string) error {
	return s.asAdmin(ctx, actor, bucket, func() error { return s.sites.ForgetFormer(ctx, actor, bucket) })
}

// Detach makes a bucket an ordinary one again, at this site alone. It can never rejoin the others.
func (s *Store) Detach(ctx context.Context, actor access.Actor, bucket string) error {
	return s.asAdmin(ctx, actor, bucket, func() error { return s.sites.Detach(ctx, actor, bucket) })
}

// Reconcile compares a primary with the other end of the named link, or of every link if the name is empty.
// It counts the repairs, and returns when they have arrived. One link's failure stops no other.
func (s *Store) Reconcile(ctx context.Context, actor access.Actor, bucketName, name string) (repaired int64, err error) {
	err = s.asAdmin(ctx, actor, bucketName, func() error {
		bucket, err := s.unlessSecondary(ctx, bucketName)
		if err != nil {
			return err
		}
		links, err := s.keymap.Links(ctx, bucket.ID)
		if err != nil {
			return err
		}
		links = slices.DeleteFunc(links, func(link Link) bool { return name != "" && link.Name != name })
		if len(links) == 0 {
			return errs.Invalid("%s has no such link", bucketName)
		}
		var failures []error
		for _, link := range links {
			count, err := s.sites.Reconcile(ctx, link, func(int64) error { return ctx.Err() })
			repaired += count
			if err != nil {
				failures = append(failures, fmt.Errorf("link %s: %w", link.Name, err))
			}
		}
		return errors.Join(failures...)
	})
	return repaired, err
}

// RequestReconciliation has a running server reconcile each of a primary's links soon.
func (s *Store) RequestReconciliation(ctx context.Context, actor access.Actor, name string) error {
	return s.asAdmin(ctx, actor, name, func() error {
		bucket, err := s.unlessSecondary(ctx, name)
		if err != nil {
			return err
		}
		return s.keymap.RequestReconcile(ctx, bucket.ID)
	})
}

// SendChanges gives each link one turn now. A running server does this by itself.
func (s *Store) SendChanges(ctx context.Context) error {
	links, err := s.keymap.Links(ctx, 0)
	for _, link := range links {
		err = errors.Join(err, s.sites.Send(ctx, link))
	}
	return err
}

// ServeSite answers a call from another site. It needs an admin's access key.
func (s *Store) ServeSite(ctx context.Context, actor access.Actor, bucket, op string, body io.Reader, w io.Writer) error {
	return s.asAdmin(ctx, actor, bucket, func() error {
		if actor.KeyID == "" {
			return errs.AccessDenied
		}
		if err := valid.BucketName(bucket); err != nil {
			return err
		}
		return s.sites.Serve(ctx, actor, bucket, op, body, w)
	})
}
