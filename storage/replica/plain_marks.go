package replica

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"net/http"

	"github.com/minio/minio-go/v7"

	"cairn/storage/history"
	"cairn/storage/internal/keymap"
)

// Every object that a plain link puts carries these two in its user metadata.
const (
	versionMark = "X-Amz-Meta-Cairn-Version"
	sourceMark  = "X-Amz-Meta-Cairn-Source"
)

// marksOf ties the source to the key, so that a copy which someone makes there is theirs.
// It is the same at every site of the bucket, so that a new primary can carry on.
func (r *remote) marksOf(at keymap.Position) http.Header {
	source := sha256.Sum256([]byte(r.here.bucket.Replication.Family + "/" + at.Key))
	return http.Header{versionMark: {at.Seq.String()}, sourceMark: {hex.EncodeToString(source[:8])}}
}

// sighting is what stands under a key at the service.
type sighting struct {
	exists bool
	size   int64
	etag   string
	// seq is the version that it is a copy of, or zero if it is someone else's.
	seq history.Seq
	// known is true if this site has that version, or has removed it.
	known bool
}

func (r *remote) look(ctx context.Context, key string) (sighting, error) {
	ctx, name := padded(ctx, key)
	info, err := r.service.core.StatObject(ctx, r.service.Bucket, name, minio.StatObjectOptions{})
	if err = outcomeOf(err); rejectionIn(err).status == http.StatusNotFound {
		return sighting{}, nil
	} else if err != nil {
		return sighting{}, err
	}
	seen := sighting{exists: true, size: info.Size, etag: info.ETag}
	if seq, invalid := history.ParseSeq(info.Headers.Get(versionMark)); invalid == nil {
		seen.known, err = r.here.Keymap.Recalls(ctx, r.link.BucketID, key, seq)
		if seen.known || info.Headers.Get(sourceMark) == r.marksOf(keymap.Position{Key: key}).Get(sourceMark) {
			seen.seq = seq
		}
	}
	return seen, err
}

// yieldsTo reports an object of ours that may give way to a key's entry at seq, which is zero for none.
// A later one that is unknown here was put before this site was restored, or by another primary.
func (s sighting) yieldsTo(seq history.Seq) bool {
	return !s.seq.IsZero() && (s.known || seq.After(s.seq))
}
