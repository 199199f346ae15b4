package e2e_test

import (
	"context"
	"encoding/json"
	"net/http"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/aws/aws-sdk-go-v2/service/s3"

	"cairn/e2e/harness"
)

// operatedSite is a server with the user ada, on which a test runs commands.
type operatedSite struct {
	*harness.Server
	t      *testing.T
	client *s3.Client
}

func newOperatedSite(t *testing.T, flags ...string) operatedSite {
	t.Parallel()
	server := harness.Start(t, flags...)
	return operatedSite{server, t, server.S3Client(server.AddUserWithKey("ada"))}
}

// addBucket makes a bucket for ada with the command.
func (o operatedSite) addBucket(name string, flags ...string) sdkBucket {
	o.t.Helper()
	o.MustRun(append([]string{"bucket", "add", name, "--owner", "ada"}, flags...)...)
	return o.bucket(name)
}

func (o operatedSite) bucket(name string) sdkBucket {
	return sdkBucket{Client: o.client, t: o.t, name: &name}
}

// wantPrinted runs a command that must succeed and print each of the parts.
func (o operatedSite) wantPrinted(command string, parts ...string) {
	o.t.Helper()
	incident{t: o.t}.wantPrinted(o.MustRun(strings.Fields(command)...), parts...)
}

func (o operatedSite) wantRefused(command, cause string) {
	o.t.Helper()
	wantFailure(o.t, o.Run(strings.Fields(command)...), 1, cause)
}

// printedJSON runs a command that must succeed, and decodes what it prints with --json.
func printedJSON[T any](o operatedSite, command string) (result T) {
	o.t.Helper()
	harness.Must(o.t, json.Unmarshal([]byte(o.MustRun(append(strings.Fields(command), "--json")...)), &result))
	return result
}

// wantReported compares the fields that wanted has with those that a command prints with --json.
func wantReported[T comparable](o operatedSite, command string, wanted T) {
	o.t.Helper()
	if got := printedJSON[T](o, command); got != wanted {
		o.t.Errorf("cairn %s reports %+v, want %+v", command, got, wanted)
	}
}

// atTerminal runs a command at a terminal at which the answers are typed, and returns all that it showed.
func (o operatedSite) atTerminal(command string, answers ...string) string {
	o.t.Helper()
	ctx, cancel := context.WithTimeout(o.t.Context(), time.Minute)
	defer cancel()
	script := exec.CommandContext(ctx, "script", "-qec", `"$TESTED" --data "$TESTED_DATA" `+command, "/dev/null")
	script.Env = slices.DeleteFunc(os.Environ(), func(variable string) bool {
		return strings.HasPrefix(variable, "CAIRN_") && !strings.HasPrefix(variable, "CAIRN_POSTGRES_BIN=")
	})
	script.Env = append(script.Env, "SHELL=/bin/sh", "TESTED="+harness.Binary(o.t), "TESTED_DATA="+o.DataDir)
	script.Stdin = strings.NewReader(strings.Join(answers, "\n") + "\n")
	shown, err := script.CombinedOutput()
	if script.ProcessState == nil || ctx.Err() != nil {
		o.t.Fatalf("cairn %s: %v\n%s", command, err, shown)
	}
	return string(shown)
}

func (o operatedSite) anonymousStatus(path string) int {
	return plainRequest(o.t, &http.Client{Transport: &http.Transport{DisableKeepAlives: true}}, http.MethodGet, o.S3URL+path, "").status
}

func (b sdkBucket) deleteKey(key string, versionID *string) {
	b.t.Helper()
	_, err := b.DeleteObject(b.t.Context(), &s3.DeleteObjectInput{Bucket: b.name, Key: &key, VersionId: versionID})
	harness.Must(b.t, err)
}

// purgeEveryVersion removes all versions and markers, as a client does before it deletes a bucket.
func (b sdkBucket) purgeEveryVersion() {
	b.t.Helper()
	listed, err := b.ListObjectVersions(b.t.Context(), &s3.ListObjectVersionsInput{Bucket: b.name})
	harness.Must(b.t, err)
	for _, version := range listed.Versions {
		b.deleteKey(*version.Key, version.VersionId)
	}
	for _, marker := range listed.DeleteMarkers {
		b.deleteKey(*marker.Key, marker.VersionId)
	}
}

func (b sdkBucket) emptyAndDelete() {
	b.t.Helper()
	b.purgeEveryVersion()
	_, err := b.DeleteBucket(b.t.Context(), &s3.DeleteBucketInput{Bucket: b.name})
	harness.Must(b.t, err)
}

type listedDeletedBucket struct {
	ID, Name, Owner string
	SoftDeleted     int `json:"soft_deleted"`
}

func (o operatedSite) deletedBuckets() []listedDeletedBucket {
	o.t.Helper()
	return printedJSON[struct{ Buckets []listedDeletedBucket }](o, "bucket list --deleted").Buckets
}
