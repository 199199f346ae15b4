package e2e_test

import (
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"slices"
	"sync/atomic"
	"testing"

	"github.com/aws/aws-sdk-go-v2/service/s3"

	"cairn/e2e/browser"
	"cairn/e2e/harness"
)

// styledDomain does not exist. Sites reach it through an HTTP proxy, so they never look it up.
const styledDomain = "s3.invalid"

// styledService is an S3 service with the bucket "copy", which takes one style of address at a time.
type styledService struct {
	sdkBucket
	key harness.Key
	// env leads a site's calls to the service.
	env      []string
	hostOnly atomic.Bool
}

func startStyledService(t *testing.T) *styledService {
	t.Helper()
	server := harness.Start(t, "--s3-domain", styledDomain)
	service := &styledService{key: server.AddUserWithKey("store")}
	service.sdkBucket = newSDKBucket(t, server.S3Client(service.key), "copy")
	forward := &httputil.ReverseProxy{Rewrite: func(r *httputil.ProxyRequest) { r.Out.URL.Host = server.S3Address() }}
	proxy := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		taken := styledDomain
		if service.hostOnly.Load() {
			taken = "copy." + styledDomain
		}
		if r.Host != taken {
			http.Error(w, "<Error><Code>WrongStyle</Code><Message>use the other style</Message></Error>", http.StatusForbidden)
			return
		}
		forward.ServeHTTP(w, r)
	}))
	t.Cleanup(proxy.Close)
	service.env = []string{"HTTP_PROXY=" + proxy.URL, "http_proxy=" + proxy.URL, "NO_PROXY=", "no_proxy="}
	return service
}

func TestABlobStoreStaysTheSameStoreInEitherStyle(t *testing.T) {
	t.Parallel()
	const place = "http://" + styledDomain + "/copy/site"
	service, site := startStyledService(t), harness.NewSite(t)
	useURL := func(url string) {
		site.Env = slices.Concat(service.env, []string{
			"CAIRN_BLOB_URL=" + url, "CAIRN_BLOB_ACCESS_KEY=" + service.key.ID, "CAIRN_BLOB_SECRET_KEY=" + service.key.Secret,
		})
	}
	useURL(place)
	server := site.Serve()
	b := newSDKBucket(t, server.S3Client(server.AddUserWithKey("ada")), "files")
	b.put("before", noise(10_000))

	service.hostOnly.Store(true)
	useURL(place + "?style=host")
	server.Restart()
	b.expect("before", nil, noise(10_000))
	inParts := noise(9 << 20)
	b.put("after", inParts)
	b.expect("after", nil, inParts)
	server.MustRun("check", "--deep")
	var places []string
	harness.Must(t, server.OpenDatabase().SelectContext(t.Context(), &places, `SELECT place FROM blob_stores`))
	if !slices.Equal(places, []string{place}) {
		t.Errorf("the site knows the stores %q", places)
	}
}

func TestAPlainLinkKeepsItsObjectsWhenItChangesToHostStyle(t *testing.T) {
	t.Parallel()
	const endpoint = "http://" + styledDomain
	service, c := startStyledService(t), openConsole(t)
	c.server.Env = service.env
	c.server.Restart()
	b := newSDKBucket(t, c.server.S3Client(c.server.AddUserWithKey("ada")), "files")
	link := func(name, endpoint string, flags ...string) harness.Result {
		return c.server.RunWithInput(service.key.Secret+"\n", slices.Concat([]string{
			"replica", "add", "files", name, "--endpoint", endpoint, "--bucket", "copy", "--access-key", service.key.ID, "--secret-stdin",
		}, flags)...)
	}
	b.put("before", []byte("before"))
	if result := link("away", endpoint, "--plain"); result.Code != 0 {
		t.Fatalf("%+v", result)
	}
	c.server.MustRun("replica", "reconcile", "files")

	service.hostOnly.Store(true)
	wantFailure(t, link("again", endpoint, "--plain", "--host-style"), 1, "or to that bucket, already")
	wantFailure(t, link("again", endpoint, "--host-style"), 1, "for plain S3 services")
	wantFailure(t, link("again", c.server.S3URL, "--plain", "--host-style"), 1, "not an IP address")
	c.server.MustRun("replica", "remove", "files", "away")
	wantFailure(t, link("away", endpoint, "--plain"), 1, "WrongStyle")

	c.Visit(c.server.URL + "/admin/sites/new")
	for name, value := range map[string]string{
		"bucket": "files", "name": "away", "endpoint": endpoint, "remote": "copy", "access_key": service.key.ID, "secret": service.key.Secret,
	} {
		c.Fill(name, value)
	}
	c.Click(browser.Field("plain"))
	c.Click(browser.Field("host_style"))
	c.Inspect("sites-host-style-form")
	c.Open("Add link")
	c.Expect("host-style address")
	c.Inspect("sites-host-style")

	for _, key := range []string{" ", "copy/a b+c", "gone"} {
		b.put(key, []byte(key))
	}
	c.server.MustRun("replica", "reconcile", "files")
	b.remove("gone", nil)
	c.server.MustRun("replica", "reconcile", "files")
	for _, key := range []string{" ", "copy/a b+c", "before"} {
		service.expect(key, nil, []byte(key))
	}
	_, err := service.GetObject(t.Context(), &s3.GetObjectInput{Bucket: service.name, Key: new("gone")})
	wantS3Error(t, err, "NoSuchKey")
	copies, err := service.ListObjectVersions(t.Context(), &s3.ListObjectVersionsInput{Bucket: service.name, Prefix: new("before")})
	harness.Must(t, err)
	if len(copies.Versions) != 1 {
		t.Errorf("the first object was sent %d times", len(copies.Versions))
	}
}
