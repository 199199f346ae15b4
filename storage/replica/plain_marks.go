package replica

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"maps"
	"mime"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/minio/minio-go/v7"
	"golang.org/x/net/http/httpguts"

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

// descriptions returns the headers to put a version with: all that it has, and then
// less and less for a service that will not take that. None holds a grant.
func descriptions(version *keymap.Version, marks http.Header) []http.Header {
	m, bare := version.Metadata, http.Header{}
	for name, value := range map[string]string{
		"Content-Type": cmp.Or(m.ContentType, "binary/octet-stream"), "Content-Encoding": m.ContentEncoding, "Content-Language": m.ContentLanguage,
		"Content-Disposition": m.ContentDisposition, "Cache-Control": m.CacheControl, "Expires": m.Expires,
	} {
		if value != "" && httpguts.ValidHeaderFieldValue(value) {
			bare.Set(name, value)
		}
	}
	described, tagged := bare.Clone(), http.Header{}
	for name, value := range m.User {
		if httpguts.ValidHeaderFieldName(name) {
			described.Set("X-Amz-Meta-"+name, mime.BEncoding.Encode("UTF-8", value))
		}
	}
	if len(version.Tags) > 0 {
		pairs := url.Values{}
		for name, value := range version.Tags {
			pairs.Set(name, value)
		}
		tagged.Set("X-Amz-Tagging", strings.ReplaceAll(pairs.Encode(), "+", "%20"))
	}
	choices := []http.Header{joined(described, tagged, marks), joined(described, marks)}
	if len(described) > len(bare) {
		choices = append(choices, joined(bare, tagged, marks), joined(bare, marks))
	}
	return slices.CompactFunc(choices, func(a, b http.Header) bool { return maps.EqualFunc(a, b, slices.Equal) })
}

func joined(headers ...http.Header) http.Header {
	all := http.Header{}
	for _, header := range headers {
		maps.Copy(all, header)
	}
	return all
}

// mayBeAboutDescription reports a rejection that fewer tags or less metadata might avoid.
func (r rejection) mayBeAboutDescription() bool {
	return r.status == http.StatusNotImplemented || r.status == http.StatusRequestHeaderFieldsTooLarge || slices.Contains([]string{
		"AccessDenied", "BadRequest", "InvalidArgument", "InvalidRequest", "InvalidTag", "MetadataTooLarge", "MethodNotAllowed", "RequestHeaderSectionTooLarge",
	}, r.code)
}
