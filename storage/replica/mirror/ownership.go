package mirror

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"net/http"

	"github.com/minio/minio-go/v7"

	"cairn/storage/history"
)

// A service's bucket may also contain other people's objects, which a link must leave alone.
// So every object that a link puts has these two marks in its user metadata.
const (
	versionMark = "X-Amz-Meta-Cairn-Version"
	sourceMark  = "X-Amz-Meta-Cairn-Source"
)

func (m *Mirror) marksOf(key string, seq history.Seq) http.Header {
	return http.Header{versionMark: {seq.String()}, sourceMark: {m.sourceOf(key)}}
}

// sourceOf is the value of sourceMark. It depends on the key, so that a copy which someone makes at the service
// counts as theirs. It is the same at every Cairn that has the bucket, so that a new primary can carry on.
func (m *Mirror) sourceOf(key string) string {
	source := sha256.Sum256([]byte(m.Family + "/" + key))
	return hex.EncodeToString(source[:8])
}

// remoteObject is what the service has under a key.
type remoteObject struct {
	exists bool
	size   int64
	etag   string
	// seq is the version that the object is a copy of, or zero if the object is someone else's.
	seq history.Seq
	// knownHere is true if this site has that version, or has removed it.
	knownHere bool
}

// stat asks the service for a key's object, and works out whether it is ours.
func (m *Mirror) stat(ctx context.Context, key string) (remoteObject, error) {
	ctx, name := padBlankKey(ctx, key)
	info, err := m.service.core.StatObject(ctx, m.service.Bucket, name, minio.StatObjectOptions{})
	err = translateError(err)
	if rejectionIn(err).status == http.StatusNotFound {
		return remoteObject{}, nil
	}
	if err != nil {
		return remoteObject{}, err
	}
	object := remoteObject{exists: true, size: info.Size, etag: info.ETag}
	seq, err := history.ParseSeq(info.Headers.Get(versionMark))
	if err != nil {
		return object, nil //nolint:nilerr // An object without a valid mark is someone else's.
	}
	object.knownHere, err = m.Keymap.HasEntryOrTombstone(ctx, m.Link.BucketID, key, seq)
	if object.knownHere || info.Headers.Get(sourceMark) == m.sourceOf(key) {
		object.seq = seq
	}
	return object, err
}

func (o remoteObject) isOurs() bool { return !o.seq.IsZero() }

// mayBeReplacedBy reports whether the object is ours, and may give way to the key's entry at seq (zero for none).
// It may not if it is a later version that is unknown here. Such a version was put by another
// primary, or before this site was restored, and the service may have its only copy.
func (o remoteObject) mayBeReplacedBy(seq history.Seq) bool {
	return o.isOurs() && (o.knownHere || seq.After(o.seq))
}
