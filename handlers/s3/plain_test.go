package s3_test

import (
	"fmt"
	"math/rand/v2"
	"net/http"
	"strings"
	"sync"
	"testing"

	"cairn/storage"
	"cairn/storage/accounts"
	"cairn/storage/replica"
	"cairn/storage/storagetest"
	"cairn/storage/storagetest/must"
)

func TestAPlainServiceGetsEachVersionAndDeleteInOrder(t *testing.T) {
	p := newPlainPair(t).link()
	first := p.put("k", "x")
	for size := 2; size <= 8; size++ {
		p.put("k", strings.Repeat("x", size))
		if size%4 == 0 {
			p.remove("k", "")
		}
	}
	p.send()
	want(t, "what the service received", p.service.sizes(), "-8765-4321")
	must.Get(p.store.SetTags(t.Context(), p.actor(), storage.Ref{Bucket: *bucket, Key: "k", VersionID: first}, map[string]string{"a": "b"}))(t)
	p.send()
	want(t, "after an old version was tagged", p.service.sizes(), "-8765-4321")
	must.Get(storagetest.Undelete(t.Context(), p.store, p.actor(), *bucket, "k"))(t)
	p.send()
	p.remove("k", p.object("k").VersionID())
	p.send()
	want(t, "after an undelete and a purge", p.service.sizes(), "78-8765-4321")
}

func TestAPlainServiceEndsWithOurObjectsWhateverIsLostOnTheWay(t *testing.T) {
	p, random, fates := newPlainPair(t).link(), rand.New(rand.NewPCG(8, 0)), rand.New(rand.NewPCG(8, 1))
	var versions []storage.Ref
	for round := range 6 {
		p.behave(func(w http.ResponseWriter, r *http.Request) bool {
			p.ignoreIfMatch(w, r)
			fate := fates.IntN(8)
			if fate == 0 {
				p.service.server.Config.Handler.ServeHTTP(&unheard{http.Header{}}, r)
			}
			if fate <= 1 {
				w.WriteHeader(http.StatusBadGateway)
			}
			return fate <= 1
		})
		for step := range 15 {
			key := fmt.Sprint("k", random.IntN(4))
			switch action := random.IntN(7); {
			case action < 2 || len(versions) == 0:
				versions = append(versions, storage.Ref{Key: key, VersionID: p.put(key, fmt.Sprint(round, step))})
			case action == 2:
				p.remove(key, "")
			case action == 3:
				_, _ = storagetest.Undelete(t.Context(), p.store, p.actor(), *bucket, key) // It may not be deleted.
			case action == 4:
				purged := versions[random.IntN(len(versions))]
				p.remove(purged.Key, purged.VersionID)
			default:
				_ = p.store.SendChanges(t.Context())
			}
		}
		p.behave(p.ignoreIfMatch)
		must.Get(p.db.ExecContext(t.Context(), `UPDATE outbox SET due_at = queued_at`))(t)
		for p.status().Unsent.Changes > 0 {
			p.send()
			if p.status().Unsent.Failing > 0 {
				t.Fatal(p.status().Unsent.Error)
			}
		}
		want(t, "the service's objects", p.service.current(), p.current())
		want(t, "repairs", must.Get(p.tryReconcile())(t), 0)
	}
}

// unheard is a reply that is lost.
type unheard struct{ header http.Header }

func (u *unheard) Header() http.Header            { return u.header }
func (u *unheard) Write(data []byte) (int, error) { return len(data), nil }
func (u *unheard) WriteHeader(int)                {}

func TestAPlainServiceGetsMetadataAndTagsButNoGrants(t *testing.T) {
	p := newPlainPair(t).link()
	p.succeeds("PUT", "/bucket/k", "Content-Type", "text/x-odd", "Content-Encoding", "gzip", "Expires", "0", "x-amz-acl", "public-read",
		"x-amz-meta-x-amz-acl", "public-read", "x-amz-meta-cairn-version", "mine", "x-amz-tagging", "caf%C3%A9=a%20b%2Bc")
	p.send()
	copied := p.service.object("k")
	m := copied.Metadata
	want(t, "the headers", fmt.Sprintln(m.ContentType, m.ContentEncoding, m.Expires, m.User["x-amz-acl"]), "text/x-odd gzip 0 public-read\n")
	want(t, "the mark", m.User["cairn-version"], p.object("k").VersionID())
	want(t, "the tag", copied.Tags["café"], "a b+c")
	want(t, "a stranger's read", p.service.anonymous().raw("GET", "/bucket/k", "").status, http.StatusForbidden)
	for _, tags := range []map[string]string{{"a": "b"}, nil, {"é": "è"}} {
		must.Get(p.store.SetTags(t.Context(), p.actor(), storage.Ref{Bucket: *bucket, Key: "k"}, tags))(t)
		p.send()
		want(t, "changed tags", fmt.Sprint(p.service.object("k").Tags), fmt.Sprint(tags))
	}
	p.reject(http.StatusNotImplemented, "NotImplemented", func(r *http.Request) bool {
		return r.Header.Get("x-amz-tagging")+r.Header.Get("If-Match") != ""
	})
	p.succeeds("PUT", "/bucket/untagged", "x-amz-tagging", "a=b", "x-amz-meta-kept", "yes")
	p.succeeds("PUT", "/bucket/wordy", "x-amz-tagging", "a=b", "x-amz-meta-long", strings.Repeat("x", 2040))
	p.remove("k", "")
	p.send()
	want(t, "at a service with no tags or conditions", p.service.current(), "untagged= wordy=")
	want(t, "its metadata", p.service.object("untagged").Metadata.User["kept"], "yes")
}

func TestReconcilingAPlainServiceMendsOursAndSparesTheRest(t *testing.T) {
	p := newPlainPair(t)
	for _, key := range []string{" ", "/lead", "a b+c%20?#&", "a/../b", "a//b", "dir/", "line\nfeed\x01", "é😀", "lost", "wrong", "gone", strings.Repeat("z", 1024)} {
		p.put(key, "ours")
	}
	p.link().behave(p.ignoreIfMatch)
	want(t, "the first copy", must.Get(p.tryReconcile())(t), 12)
	want(t, "the service's objects", p.service.current(), p.current())

	p.service.succeeds("PUT", "/bucket/their-copy", "x-amz-copy-source", "/bucket/gone")
	p.remove("gone", "")
	p.send()
	must.Get(storagetest.Undelete(t.Context(), p.service.store, p.service.actor(), *bucket, "gone"))(t)
	p.service.remove("lost", "")
	p.service.put("wrong", "oops")
	p.service.put("theirs", "theirs")
	want(t, "repairs", must.Get(p.tryReconcile())(t), 3)
	want(t, "further repairs", must.Get(p.tryReconcile())(t), 0)
	want(t, "the service's objects", strings.Replace(p.service.current(), "their-copy=ours theirs=theirs ", "", 1), p.current())
	want(t, "theirs", p.service.get("theirs")+p.service.get("their-copy"), "theirsours")
}

func TestAPlainLinkNeitherDeletesNorOverwritesWhatItDidNotPut(t *testing.T) {
	p := newPlainPair(t).link()
	p.behave(p.ignoreIfMatch)
	p.put("replaced", "ours")
	p.send()
	p.service.put("replaced", "theirs")
	p.service.put("taken", "theirs")
	p.remove("replaced", "")
	p.put("taken", "ours")
	p.send()
	want(t, "the service's objects", p.service.current(), "replaced=theirs taken=theirs")
	want(t, "the error", strings.Contains(p.status().Unsent.Error, `"taken": the service has someone else's`), true)
}

func TestAPlainDeleteCarriesTheETagThatItSaw(t *testing.T) {
	p := newPlainPair(t).link()
	p.put("k", "ours")
	p.send()
	p.behave(func(_ http.ResponseWriter, r *http.Request) bool {
		if r.Method == http.MethodDelete {
			p.service.put("k", "just in time")
		}
		return false
	})
	p.remove("k", "")
	p.send()
	want(t, "the service's objects", p.service.current(), "k=just in time")
}

func TestAPrimaryFromABackupSparesTheLaterObjectsAtAPlainService(t *testing.T) {
	p := newPlainPair(t).link()
	p.put("k", "old")
	later := map[string]string{"k": p.put("k", "new"), "only-there": p.put("only-there", "new")}
	p.send()
	for key, version := range later {
		p.remove(key, version)
	}
	must.Get(p.db.ExecContext(t.Context(), `DELETE FROM outbox; DELETE FROM tombstones; DELETE FROM plain_copies`))(t)
	_, err := p.tryReconcile()
	want(t, "the error", strings.Contains(fmt.Sprint(err), "a later version"), true)
	want(t, "the service's objects", p.service.current(), "k=new only-there=new")
}

func TestAKeyThatAPlainServiceRejectsWaitsAlone(t *testing.T) {
	p := newPlainPair(t).link()
	p.reject(http.StatusServiceUnavailable, "SlowDown", func(r *http.Request) bool { return strings.HasSuffix(r.URL.Path, "/bad") })
	for _, key := range []string{"a", "bad", "c"} {
		p.put(key, "x")
	}
	p.send()
	want(t, "the service's objects", p.service.current(), "a=x c=x")
	var waits bool
	must.OK(t, p.db.GetContext(t.Context(), &waits, `SELECT attempts > 0 AND due_at >= queued_at + '1 second' FROM outbox`))
	want(t, "backing off", waits && p.status().Error == "", true)

	p.reject(http.StatusServiceUnavailable, "SlowDown", func(*http.Request) bool { return true })
	p.put("d", "x")
	want(t, "an outage fails the link", p.store.SendChanges(t.Context()) != nil, true)
	want(t, "keys that are put off", p.status().Unsent.Failing, 1)
	p.behave(nil)
	must.Get(p.tryReconcile())(t)
	want(t, "the service's objects", p.service.current(), p.current())
}

func TestDamageNeverCompletesAnUploadToAPlainService(t *testing.T) {
	p, large := newPlainPair(t).link(), noise(1, 16<<20+5)
	p.put("large", large)
	paths := []string{storagetest.NewestBlob(t, p.blobDir)}
	p.put("overwritten", noise(2, 5000))
	paths = append(paths, storagetest.NewestBlob(t, p.blobDir))
	p.put("overwritten", "sound")
	for _, path := range paths {
		storagetest.FlipLastByte(t, path)
	}
	p.send()
	p.send()
	want(t, "the service's objects", p.service.current(), "overwritten=sound")
	want(t, "unfinished uploads", p.service.raw("GET", "/bucket?uploads", "").element("UploadId"), "")
	want(t, "findings", len(must.Get(p.store.Findings(t.Context(), accounts.Operator, "", 0))(t).Items), 2)
	for _, path := range paths {
		storagetest.FlipLastByte(t, path)
	}
	must.Get(p.tryReconcile())(t)
	want(t, "the large object", p.service.get("large") == large && strings.HasSuffix(p.service.object("large").ETag, "-2"), true)
	want(t, "repairs", must.Get(p.tryReconcile())(t), 0)
}

func TestASynchronousPlainLinkHasEachWriteBeforeItsAnswer(t *testing.T) {
	p := newPlainPair(t)
	link := p.newLink()
	link.Sync = true
	must.Get(p.store.AddLink(t.Context(), accounts.Operator, link))(t)
	var writers sync.WaitGroup
	for i := range 6 {
		writers.Go(func() {
			key := fmt.Sprint("k", i)
			p.put(key, "x")
			want(t, "after a put", p.service.get(key), "x")
			p.remove(key, "")
			want(t, "after a delete", p.service.get(key), "NoSuchKey")
		})
	}
	writers.Wait()
	p.reject(http.StatusInternalServerError, "InternalError", func(*http.Request) bool { return true })
	want(t, "a write in an outage", p.raw("PUT", "/bucket/late", "x").status, http.StatusServiceUnavailable)
	p.succeeds("PUT", "/bucket?acl", "x-amz-acl", "private")
	p.behave(nil)
	must.Get(p.tryReconcile())(t)
	want(t, "the service's objects", p.service.current(), "late=x")
}

func TestAddingAPlainLinkTriesTheBucket(t *testing.T) {
	p := newPlainPair(t)
	forbid := func(method string) func(*replica.Endpoint) {
		return func(*replica.Endpoint) {
			p.reject(http.StatusForbidden, "AccessDenied", func(r *http.Request) bool { return r.Method == method })
		}
	}
	for says, spoil := range map[string]func(*replica.Endpoint){
		"create it there":       func(to *replica.Endpoint) { to.Bucket = "absent" },
		"SignatureDoesNotMatch": func(to *replica.Endpoint) { to.Secret = "mistyped" },
		"cannot write":          forbid(http.MethodPut),
		"cannot delete":         forbid(http.MethodDelete),
		"its own secondary": func(to *replica.Endpoint) {
			to.URL, to.AccessKey, to.Secret = p.server.URL, p.credential.KeyID, p.credential.Secret
		},
		"redirects are not followed": func(*replica.Endpoint) {
			p.behave(func(w http.ResponseWriter, r *http.Request) bool {
				http.Redirect(w, r, p.service.server.URL+r.RequestURI, http.StatusTemporaryRedirect)
				return true
			})
		},
	} {
		link := p.newLink()
		p.behave(nil)
		spoil(&link.To)
		if _, err := p.store.AddLink(t.Context(), accounts.Operator, link); !strings.Contains(fmt.Sprint(err), says) {
			t.Errorf("got %v, want %q", err, says)
		}
	}
	p.behave(nil)
	p.link()
	want(t, "what the trials left but the one that could not delete", p.service.sizes()+p.sizes(), "0")
}
