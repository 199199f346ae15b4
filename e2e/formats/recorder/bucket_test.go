//go:build record

package recorder

import (
	"cmp"
	"crypto/md5"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"time"

	"cairn/e2e/formats"
	"cairn/storage"
)

// bucket writes through S3, and keeps a model of the entries that this leaves.
type bucket struct {
	*recorder
	name string
	// as signs its requests.
	as      string
	entries []*entry
}

// entry is a version or a marker.
type entry struct {
	key, id, owner, content, etag string
	marker                        bool
	written                       time.Time
	// headers are what a download must carry.
	headers headers
}

func (r *recorder) newBucket(name, versioning string) *bucket {
	b := &bucket{recorder: r, name: name, as: "ada"}
	r.send(b.as, "PUT /"+name, "", nil)
	if versioning != "" {
		b.setVersioning(versioning)
	}
	return b
}

func (b *bucket) setVersioning(status string) {
	b.configure("versioning", "<VersioningConfiguration><Status>"+status+"</Status></VersioningConfiguration>")
}

func (b *bucket) configure(subresource, document string) {
	b.send(b.as, "PUT /"+b.name+"?"+subresource, document, nil)
}

func (b *bucket) path(key string) string {
	return "/" + b.name + "/" + strings.NewReplacer("+", "%20", "%2F", "/").Replace(url.QueryEscape(key))
}

func (b *bucket) pathOf(e *entry) string { return b.path(e.key) + "?versionId=" + e.id }

func (b *bucket) ref(e *entry) storage.Ref {
	return storage.Ref{Bucket: b.name, Key: e.key, VersionID: e.id}
}

func etagOf(content string) string { return fmt.Sprintf(`"%x"`, md5.Sum([]byte(content))) }

// put sends headers that a download must give back.
func (b *bucket) put(key, content string, header ...headers) *entry {
	all := headers{}
	for _, more := range header {
		maps.Copy(all, more)
	}
	return b.note(b.send(b.as, "PUT "+b.path(key), content, all), entry{key: key, content: content, etag: etagOf(content), headers: all})
}

func (b *bucket) delete(key string) *entry {
	return b.note(b.send(b.as, "DELETE "+b.path(key), "", nil), entry{key: key, marker: true})
}

// remove purges a version, or takes a marker away.
func (b *bucket) remove(e *entry) {
	b.send(b.as, "DELETE "+b.pathOf(e), "", nil)
	b.forget(e)
}

func (b *bucket) forget(e *entry) {
	b.entries = slices.DeleteFunc(b.entries, func(other *entry) bool { return other.key == e.key && other.id == e.id })
}

// note adds the entry that a write has made, in place of any null one.
func (b *bucket) note(reply formats.Reply, e entry) *entry {
	e.id, e.owner, e.written = cmp.Or(reply.Header.Get("X-Amz-Version-Id"), "null"), b.users[b.as].UserID, b.clock.now().Truncate(time.Second)
	b.forget(&e)
	b.entries = slices.Insert(b.entries, 0, &e)
	return &e
}

// expectAll records both listings, and a download of every version.
func (b *bucket) expectAll() {
	versions, current := fields{"Version/Key": {}, "DeleteMarker/Key": {}}, fields{"Contents/Key": {}}
	sorted := slices.SortedStableFunc(slices.Values(b.entries), func(x, y *entry) int { return strings.Compare(x.key, y.key) })
	for i, e := range sorted {
		latest := i == 0 || sorted[i-1].key != e.key
		if e.marker {
			versions.Add("DeleteMarker/Key", e.key, "DeleteMarker/VersionId", e.id, "DeleteMarker/IsLatest", latest)
			continue
		}
		versions.Add("Version/Key", e.key, "Version/VersionId", e.id, "Version/IsLatest", latest, "Version/Owner/ID", e.owner)
		b.served(b.download(e))
		if latest {
			current.Add("Contents/Key", e.key, "Contents/Size", len(e.content), "Contents/ETag", e.etag)
		}
	}
	b.served(probe{S3: "GET /" + b.name + "?versions", As: "ada", Fields: versions}, probe{S3: "GET /" + b.name + "?list-type=2", As: "ada", Fields: current})
}

func (b *bucket) download(e *entry) probe {
	p := holds(b.pathOf(e), e.content)
	p.Header = headers{"X-Amz-Checksum-Mode": "ENABLED"}
	p.Headers = headers{"ETag": e.etag, "Content-Length": strconv.Itoa(len(e.content)), "Last-Modified": e.written.Format(http.TimeFormat)}
	maps.Copy(p.Headers, e.headers)
	return p
}
