package mirror

import (
	"cmp"
	"context"
	"crypto/rand"
	"fmt"
	"net/http"
	"strings"

	"github.com/minio/minio-go/v7"

	"cairn/storage/internal/keymap"
	"cairn/storage/replica/internal/transport"
)

// Try checks, before a link is added, that the service's bucket can be listed, written, read and deleted from.
func (m *Mirror) Try(ctx context.Context) error {
	bucket := m.service.Bucket
	err := m.Ping(ctx)
	if rejectionIn(err).code == "NoSuchBucket" {
		return transport.Refuse("the service has no bucket %s; create it there first", bucket)
	}
	if err != nil {
		return fmt.Errorf("cannot list %s: %w", bucket, err)
	}
	key := ".cairn-trial-" + rand.Text()
	if _, err := m.service.upload(ctx, key, strings.NewReader(""), 0, http.Header{sourceMark: {key}}); err != nil {
		return fmt.Errorf("cannot write to %s: %w", bucket, err)
	}
	info, err := m.checkTrialObject(ctx, key)
	return cmp.Or(err, m.service.removeTrialObject(ctx, key, info)) // The object is removed after a failure too.
}

func (m *Mirror) checkTrialObject(ctx context.Context, key string) (minio.ObjectInfo, error) {
	info, err := m.service.core.StatObject(ctx, m.service.Bucket, key, minio.StatObjectOptions{})
	if err != nil {
		return info, fmt.Errorf("cannot read from %s: %w", m.service.Bucket, translateError(err))
	}
	// If the object has appeared here, the endpoint leads back to this very bucket.
	here, err := m.Keymap.Lookup(ctx, keymap.Ref{Key: keymap.Key{Bucket: m.Link.Bucket, Name: key}})
	switch {
	case here.Version != nil:
		return info, transport.Refuse("a bucket cannot be its own secondary")
	case info.Headers.Get(sourceMark) != key:
		return info, transport.Refuse("the service does not keep user metadata, by which a link knows its own objects")
	}
	return info, err
}

// removeTrialObject deletes by version id if the link's key may, so that a versioned bucket keeps no trace either.
func (s *service) removeTrialObject(ctx context.Context, key string, info minio.ObjectInfo) error {
	if info.VersionID != "" && s.core.RemoveObject(ctx, s.Bucket, key, minio.RemoveObjectOptions{VersionID: info.VersionID}) == nil {
		return nil
	}
	if err := s.remove(ctx, key, info.ETag); err != nil {
		return fmt.Errorf("cannot delete %s from %s: %w", key, s.Bucket, err)
	}
	return nil
}
