package s3_test

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/aws/aws-sdk-go-v2/aws"
	v4 "github.com/aws/aws-sdk-go-v2/aws/signer/v4"
	sdk "github.com/aws/aws-sdk-go-v2/service/s3"
	"github.com/aws/aws-sdk-go-v2/service/s3/types"
	"github.com/aws/smithy-go"

	"cairn/handlers/ratelimit"
	"cairn/handlers/s3"
	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/postgres"
	"cairn/storage/postgres/pgtest"
	"cairn/storage/storagetest"
	"cairn/storage/storagetest/must"
)

func TestMain(m *testing.M) { pgtest.Main(m) }

var bucket = aws.String("bucket")

// site is an endpoint, and a client of it that owns one versioned bucket.
type site struct {
	*client
	store    *storage.Store
	accounts *accounts.Service
	blobDir  string
	db       *postgres.Database
}

type client struct {
	*sdk.Client
	t          *testing.T
	server     *httptest.Server
	credential accounts.Credential
}

func newSite(t *testing.T) *site { return newLimitedSite(t, nil) }

func newLimitedSite(t *testing.T, limiter *ratelimit.Limiter) *site {
	t.Parallel()
	return openSite(t, limiter, 0)
}

func openSite(t *testing.T, limiter *ratelimit.Limiter, batch int) *site {
	db, dir := pgtest.New(t), t.TempDir()
	s := &site{db: db, blobDir: filepath.Join(dir, "blobs"), accounts: must.Get(accounts.Open(t.Context(), db.DB, filepath.Join(dir, "key")))(t)}
	s.store = storagetest.Open(t, db, storage.Config{
		BlobDir: s.blobDir, Actors: s.accounts.Actor, Secrets: s.accounts, Batch: batch,
	})
	server := httptest.NewServer(s3.New(s3.Config{
		Store: s.store, Accounts: s.accounts, Domain: "s3.test", Limiter: limiter, Logger: slog.New(slog.NewTextHandler(t.Output(), nil)),
	}))
	t.Cleanup(server.Close)
	s.client = &client{t: t, server: server}
	s.client = s.newUser("owner")
	must.Get(s.CreateBucket(t.Context(), &sdk.CreateBucketInput{Bucket: bucket}))(t)
	s.setVersioning(types.BucketVersioningStatusEnabled)
	return s
}

func (s *site) newUser(name string) *client {
	user := must.Get(s.accounts.AddUser(s.t.Context(), accounts.Operator, accounts.NewUser{Name: name, Email: name + "@example.test"}))(s.t)
	return s.withKey(must.Get(s.accounts.CreateAccessKey(s.t.Context(), accounts.Operator, user.ID, accounts.NewAccessKey{}))(s.t))
}

func (s *site) withKey(credential accounts.Credential) *client {
	c := &client{t: s.t, server: s.server, credential: credential}
	c.Client = sdk.New(sdk.Options{
		Region: "us-east-1", BaseEndpoint: &s.server.URL, UsePathStyle: true, RetryMaxAttempts: 1,
		RequestChecksumCalculation: aws.RequestChecksumCalculationWhenSupported,
		ResponseChecksumValidation: aws.ResponseChecksumValidationWhenSupported,
		Credentials:                aws.CredentialsProviderFunc(func(context.Context) (aws.Credentials, error) { return c.keys(), nil }),
	})
	return c
}

func (c *client) anonymous() *client { return &client{t: c.t, server: c.server} }

func (c *client) id() string { return c.credential.User.ID }

// grant adds to the bucket's ACL as the console would.
func (s *site) grant(grant access.Grant) {
	must.OK(s.t, s.store.SetBucketACL(s.t.Context(), access.Actor{UserID: s.id()}, *bucket, func(acl access.ACL, _, _ string) (access.ACL, error) {
		return append(acl, grant), nil
	}))
}

func (c *client) keys() aws.Credentials {
	return aws.Credentials{AccessKeyID: c.credential.KeyID, SecretAccessKey: c.credential.Secret}
}

func codeOf[T any](_ T, err error) string {
	if refusal, found := errors.AsType[smithy.APIError](err); found {
		return refusal.ErrorCode()
	}
	if err != nil {
		return "not an S3 error: " + err.Error()
	}
	return ""
}

func want[T comparable](t *testing.T, what string, got, wanted T) {
	t.Helper()
	if got != wanted {
		t.Errorf("%s: got %.200s, want %.200s", what, fmt.Sprint(got), fmt.Sprint(wanted))
	}
}

func (c *client) setVersioning(status types.BucketVersioningStatus) {
	must.Get(c.PutBucketVersioning(c.t.Context(), &sdk.PutBucketVersioningInput{
		Bucket: bucket, VersioningConfiguration: &types.VersioningConfiguration{Status: status},
	}))(c.t)
}

// put returns the version id.
func (c *client) put(key, content string) string {
	return aws.ToString(must.Get(c.PutObject(c.t.Context(), &sdk.PutObjectInput{Bucket: bucket, Key: &key, Body: strings.NewReader(content)}))(c.t).VersionId)
}

// get returns the content, or the error's code.
func (c *client) get(key string) string {
	object, err := c.GetObject(c.t.Context(), &sdk.GetObjectInput{Bucket: bucket, Key: &key})
	if err != nil {
		return codeOf(object, err)
	}
	defer object.Body.Close()
	return string(must.Get(io.ReadAll(object.Body))(c.t))
}

type reply struct {
	status int
	header http.Header
	body   string
}

// element returns the text of the first element of that name.
func (r reply) element(name string) string {
	if match := regexp.MustCompile("<" + name + ">([^<]*)<").FindStringSubmatch(r.body); match != nil {
		return match[1]
	}
	return ""
}

func (r reply) code() string {
	if r.header.Get("Content-Type") == "application/json" {
		var failure struct{ Code string }
		if err := json.Unmarshal([]byte(r.body), &failure); err != nil {
			return "malformed JSON: " + r.body
		}
		return failure.Code
	}
	return r.element("Code")
}

// outcome is the status, and the error's code if there is one: "200" or "404 NoSuchKey".
func (r reply) outcome() string { return strings.TrimSpace(fmt.Sprint(r.status, " ", r.code())) }

// signed builds what an SDK would not send. Headers come as names and values in turn.
func (c *client) signed(method, target, body string, headers ...string) *http.Request {
	request := must.Get(http.NewRequestWithContext(c.t.Context(), method, c.server.URL+target, strings.NewReader(body)))(c.t)
	for i := 0; i < len(headers); i += 2 {
		request.Header.Set(headers[i], headers[i+1])
		if headers[i] == "Host" {
			request.Host = headers[i+1]
		}
	}
	if c.credential.KeyID != "" {
		sum := sha256.Sum256([]byte(body))
		request.Header.Set("X-Amz-Content-Sha256", hex.EncodeToString(sum[:]))
		must.OK(c.t, v4.NewSigner().SignHTTP(c.t.Context(), c.keys(), request, hex.EncodeToString(sum[:]), "s3", "us-east-1", time.Now(),
			func(options *v4.SignerOptions) { options.DisableURIPathEscaping = true }))
	}
	return request
}

func (c *client) raw(method, target, body string, headers ...string) reply {
	return c.send(c.signed(method, target, body, headers...))
}

// presign signs a request in its query, with the headers that the query already holds.
func (c *client) presign(method, target, body string) *http.Request {
	request := must.Get(http.NewRequestWithContext(c.t.Context(), method, c.server.URL+target+"&X-Amz-Expires=60", nil))(c.t)
	address, _, err := v4.NewSigner().PresignHTTP(c.t.Context(), c.keys(), request, "UNSIGNED-PAYLOAD", "s3", "us-east-1", time.Now())
	if err != nil {
		c.t.Fatal(err)
	}
	return must.Get(http.NewRequestWithContext(c.t.Context(), method, address, strings.NewReader(body)))(c.t)
}

func (c *client) send(request *http.Request) reply {
	response, err := c.server.Client().Transport.RoundTrip(request)
	must.OK(c.t, err)
	defer response.Body.Close()
	return reply{response.StatusCode, response.Header, string(must.Get(io.ReadAll(response.Body))(c.t))}
}
