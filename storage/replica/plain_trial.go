package replica

import (
	"cmp"
	"context"
	"crypto/rand"
	"fmt"
	"net/http"
	"strings"

	"github.com/minio/minio-go/v7"

	"cairn/storage/internal/keymap"
)

// tryPlain checks that a service's bucket can be listed, written, read and deleted from.
func (s *Site) tryPlain(ctx context.Context, bucket string, to Endpoint) error {
	other, err := newService(to, s.SyncTimeout)
	if err != nil {
		return err
	}
	if err := other.reach(ctx); rejectionIn(err).code == "NoSuchBucket" {
		return refuse("the service has no bucket %s; create it there first", to.Bucket)
	} else if err != nil {
		return fmt.Errorf("cannot list %s: %w", to.Bucket, err)
	}
	key := ".cairn-trial-" + rand.Text()
	if _, err := other.upload(ctx, key, strings.NewReader(""), 0, http.Header{sourceMark: {key}}); err != nil {
		return fmt.Errorf("cannot write to %s: %w", to.Bucket, err)
	}
	info, err := other.core.StatObject(ctx, to.Bucket, key, minio.StatObjectOptions{})
	own, ownErr := s.Keymap.Lookup(ctx, keymap.Ref{Key: keymap.Key{Bucket: bucket, Name: key}})
	switch {
	case err != nil:
		err = fmt.Errorf("cannot read from %s: %w", to.Bucket, outcomeOf(err))
	case own.Version != nil:
		err = refuse("a bucket cannot be its own secondary")
	case info.Headers.Get(sourceMark) != key:
		err = refuse("the service does not keep user metadata, by which a link knows its own objects")
	}
	return cmp.Or(err, ownErr, other.removeTrial(ctx, key, info))
}

// removeTrial leaves no trace in a versioned bucket either, if the key may see to that.
func (s *service) removeTrial(ctx context.Context, key string, info minio.ObjectInfo) error {
	if info.VersionID != "" && s.core.RemoveObject(ctx, s.Bucket, key, minio.RemoveObjectOptions{VersionID: info.VersionID}) == nil {
		return nil
	}
	if err := s.remove(ctx, key, info.ETag); err != nil {
		return fmt.Errorf("cannot delete %s from %s: %w", key, s.Bucket, err)
	}
	return nil
}
