package s3_test

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/replica"
	"cairn/storage/storagetest/must"
)

// plainPair is a primary, and a second Cairn that it takes for any S3 service.
type plainPair struct {
	*site
	service *site
	url     string

	mutex sync.Mutex
	// quirk sees each request to the service first, and reports whether it has answered.
	quirk func(http.ResponseWriter, *http.Request) bool
}

func newPlainPair(t *testing.T) *plainPair {
	t.Parallel()
	p := &plainPair{site: openSite(t, nil, 3), service: openSite(t, nil, 0)}
	front := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		p.mutex.Lock()
		answered := p.quirk != nil && p.quirk(w, r)
		p.mutex.Unlock()
		if !answered {
			p.service.server.Config.Handler.ServeHTTP(w, r)
		}
	}))
	t.Cleanup(front.Close)
	p.url = front.URL
	return p
}

func (p *plainPair) behave(quirk func(http.ResponseWriter, *http.Request) bool) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.quirk = quirk
}

// reject has the service answer some requests with an error.
func (p *plainPair) reject(status int, code string, which func(*http.Request) bool) {
	p.behave(func(w http.ResponseWriter, r *http.Request) bool {
		if !which(r) {
			return false
		}
		http.Error(w, fmt.Sprintf("<Error><Code>%s</Code><Message>not here</Message></Error>", code), status)
		return true
	})
}

// ignoreIfMatch signs a delete anew without its condition.
func (p *plainPair) ignoreIfMatch(_ http.ResponseWriter, r *http.Request) bool {
	if r.Method == http.MethodDelete && r.Header.Get("If-Match") != "" {
		r.Header = p.service.signed(r.Method, r.RequestURI, "", "Host", r.Host).Header
	}
	return false
}

func (p *plainPair) newLink() replica.NewLink {
	key := p.service.credential
	return replica.NewLink{Bucket: *bucket, Name: "plain", Plain: true, To: replica.Endpoint{URL: p.url, Bucket: *bucket, AccessKey: key.KeyID, Secret: key.Secret}}
}

func (p *plainPair) link() *plainPair {
	must.Get(p.store.AddLink(p.t.Context(), accounts.Operator, p.newLink()))(p.t)
	return p
}

func (p *plainPair) send() { must.OK(p.t, p.store.SendChanges(p.t.Context())) }

func (p *plainPair) tryReconcile() (int64, error) {
	return p.store.Reconcile(p.t.Context(), accounts.Operator, *bucket, "")
}

func (p *plainPair) status() storage.LinkStatus {
	return must.Get(p.store.SitesOf(p.t.Context(), accounts.Operator, *bucket))(p.t).Links[0]
}

func (s *site) actor() access.Actor { return access.Actor{UserID: s.id()} }

func (s *site) remove(key, version string) {
	must.Get(s.store.Delete(s.t.Context(), s.actor(), *bucket, storage.Deletion{Key: key, VersionID: version}))(s.t)
}

func (s *site) object(key string) *storage.Object {
	return must.Get(s.store.Stat(s.t.Context(), s.actor(), storage.Ref{Bucket: *bucket, Key: key}))(s.t)
}

// current lists the objects as KEY=CONTENT.
func (s *site) current() string {
	var pairs []string
	for _, item := range must.Get(s.store.List(s.t.Context(), s.actor(), storage.ListQuery{Bucket: *bucket}))(s.t).Items {
		pairs = append(pairs, item.Key+"="+s.get(item.Key))
	}
	return strings.Join(pairs, " ")
}

// sizes lists every entry's size, newest first, with a dash for a marker.
func (s *site) sizes() (sizes string) {
	for _, entry := range must.Get(s.store.ListVersions(s.t.Context(), s.actor(), storage.ListQuery{Bucket: *bucket}, ""))(s.t).Items {
		if entry.Marker {
			sizes += "-"
		} else {
			sizes += fmt.Sprint(entry.Size)
		}
	}
	return sizes
}
