package s3

import (
	"context"
	"net"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"unicode/utf8"

	"cairn/handlers/observe"
	"cairn/handlers/overload"
	"cairn/handlers/proxy"
	"cairn/handlers/s3/auth"
	"cairn/handlers/s3/s3err"
	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
)

// call is one request on its way through the endpoint.
type call struct {
	*endpoint
	w        http.ResponseWriter
	r        *http.Request
	observed *observe.Request

	bucket, key string
	// hostBucket is the bucket again, if the host named it.
	hostBucket string
	query      url.Values
	operation  *operation
	signed     *auth.Signed
	actor      access.Actor
	appendAt   *int64
	// counted is true once the rate limiter has seen the request.
	counted bool
	pass    overload.Pass
	entered bool
	// originChecked is true once the bucket's CORS rules have been applied to the reply.
	originChecked bool
}

func newCall(e *endpoint, w http.ResponseWriter, r *http.Request) *call {
	c := &call{endpoint: e, w: w, r: r, observed: observe.RequestOf(r.Context())}
	c.actor = access.Actor{Address: hostOf(r.RemoteAddr), Context: proxy.ContextOf(r)}
	c.set("x-amz-request-id", c.observed.ID)
	c.set("Server", "Cairn")
	return c
}

func hostOf(address string) string {
	if host, _, err := net.SplitHostPort(address); err == nil {
		return host
	}
	return address
}

// address finds the bucket and the key. The path is decoded once and never cleaned.
func (c *call) address() (err error) {
	path, rooted := strings.CutPrefix(c.r.URL.Path, "/")
	if !rooted && path != "" || !utf8.ValidString(path) {
		return s3err.InvalidURI.New("Couldn't parse the specified URI.")
	}
	if c.query, err = auth.Query(c.r.URL.RawQuery); err != nil {
		return err
	}
	if bucket, named := strings.CutSuffix(strings.ToLower(hostOf(c.r.Host)), "."+c.domain); named && c.domain != "" {
		c.bucket = bucket
		c.hostBucket = bucket
		c.key = path
	} else {
		c.bucket, c.key, _ = strings.Cut(path, "/")
	}
	return nil
}

func (c *call) ctx() context.Context { return c.r.Context() }

func (c *call) header(name string) string { return c.r.Header.Get(name) }

// set adds a reply header unless it is empty. It keeps the name's letter case,
// which some clients depend on.
func (c *call) set(name, value string) {
	if value != "" {
		c.w.Header()[name] = []string{value}
	}
}

// ref names the object. An empty versionId must not pass for the latest version.
func (c *call) ref() (storage.Ref, error) {
	ref := storage.Ref{Bucket: c.bucket, Key: c.key, VersionID: c.query.Get("versionId")}
	if ref.VersionID == "" && c.query.Has("versionId") {
		return ref, errs.InvalidVersionID
	}
	return ref, nil
}

// bucketFor returns the request's bucket, if the actor may take an action on it.
func (c *call) bucketFor(action access.Action) (*storage.BucketUsage, error) {
	return c.store.BucketFor(c.ctx(), c.actor, action, c.bucket)
}

// noContent answers 204 unless there is an error, which it passes on.
func (c *call) noContent(err error) error {
	if err != nil {
		return err
	}
	c.w.WriteHeader(http.StatusNoContent)
	return nil
}

// count parses a parameter or a header that must be a number and not negative. If it is empty, count returns
// absent.
func count(name, text string, absent int) (int, error) {
	if text == "" {
		return absent, nil
	}
	n, err := strconv.ParseInt(text, 10, 32)
	if err != nil || n < 0 {
		return 0, s3err.InvalidArgument.New("%s must be a whole number from 0 to 2147483647.", name)
	}
	return int(n), nil
}
