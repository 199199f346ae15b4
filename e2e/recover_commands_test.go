package e2e_test

import (
	"encoding/json"
	"strings"
	"testing"
	"time"

	"github.com/aws/aws-sdk-go-v2/service/s3"
	"github.com/aws/aws-sdk-go-v2/service/s3/types"
	"github.com/google/go-cmp/cmp"

	"cairn/e2e/harness"
)

// incident is a server with the versioned bucket "site".
type incident struct {
	*harness.Server
	t      *testing.T
	key    harness.Key
	client *s3.Client
}

var incidentBucket = new("site")

func newIncident(t *testing.T) incident {
	t.Parallel()
	server := harness.Start(t)
	key := server.AddUserWithKey("ada")
	i := incident{server, t, key, server.S3Client(key)}
	_, err := i.client.CreateBucket(t.Context(), &s3.CreateBucketInput{Bucket: incidentBucket})
	harness.Must(t, err)
	_, err = i.client.PutBucketVersioning(t.Context(), &s3.PutBucketVersioningInput{
		Bucket: incidentBucket, VersioningConfiguration: &types.VersioningConfiguration{Status: types.BucketVersioningStatusEnabled},
	})
	harness.Must(t, err)
	return i
}

func (i incident) write(key string, acl types.ObjectCannedACL) error {
	_, err := i.client.PutObject(i.t.Context(), &s3.PutObjectInput{Bucket: incidentBucket, Key: &key, Body: strings.NewReader(key), ACL: acl})
	return err
}

func (i incident) remove(keys ...string) {
	objects := make([]types.ObjectIdentifier, len(keys))
	for n := range keys {
		objects[n].Key = &keys[n]
	}
	_, err := i.client.DeleteObjects(i.t.Context(), &s3.DeleteObjectsInput{Bucket: incidentBucket, Delete: &types.Delete{Objects: objects}})
	harness.Must(i.t, err)
}

func (i incident) wantFiles(wanted ...string) {
	i.t.Helper()
	listed, err := i.client.ListObjectsV2(i.t.Context(), &s3.ListObjectsV2Input{Bucket: incidentBucket})
	harness.Must(i.t, err)
	var keys []string
	for _, object := range listed.Contents {
		keys = append(keys, *object.Key)
	}
	if diff := cmp.Diff(wanted, keys); diff != "" {
		i.t.Errorf("the files differ:\n%s", diff)
	}
}

type reportedJob struct {
	Job, State       string
	Changed, Skipped int
}

func (i incident) job(args ...string) (job reportedJob) {
	i.t.Helper()
	harness.Must(i.t, json.Unmarshal([]byte(i.MustRun(append(args, "--json")...)), &job))
	return job
}

func (i incident) wantJob(job reportedJob, state string, changed int) {
	i.t.Helper()
	if job.Job == "" || job.State != state || job.Changed != changed {
		i.t.Errorf("got %+v, want it %s with %d changed", job, state, changed)
	}
}

func (i incident) wantPrinted(output string, parts ...string) {
	i.t.Helper()
	for _, part := range parts {
		if !strings.Contains(output, part) {
			i.t.Errorf("%q is missing from:\n%s", part, output)
		}
	}
}

func TestARevokedKeysDeletionsAreUndeletedWhileTheServerIsStopped(t *testing.T) {
	i := newIncident(t)
	for key, acl := range map[string]types.ObjectCannedACL{"logs/open": "public-read", "logs/b": "", "logs/tidied": "", "logs-old/a": ""} {
		harness.Must(t, i.write(key, acl))
	}
	i.remove("logs/tidied")
	var stolen harness.Key
	harness.Must(t, json.Unmarshal([]byte(i.MustRun("user", "key", "add", "ada", "--json")), &stolen))
	incident{t: t, client: i.S3Client(stolen)}.remove("logs/open", "logs/b", "logs-old/a")
	i.MustRun("user", "key", "revoke", "ada", stolen.ID)

	i.wantPrinted(i.MustRun("undelete", "site/logs", "--by", stolen.ID, "--since", "2020-06-01 14:05", "--zone", "Europe/Paris", "--dry-run"),
		"Mon 1 Jun 2020, 14:05:00 Europe/Paris (UTC+02:00)", "revoked access key "+stolen.ID, "2 files", "Become public:\n  \"logs/open\"")
	i.wantJob(i.job("undelete", "site", "--dry-run"), "planned", 4)
	wantFailure(t, i.Run("undelete", "site", "--by", "aad", "--yes"), 1, "no user or access key")
	i.wantFiles()

	i.Stop()
	job := i.job("undelete", "site/logs", "--by", stolen.ID, "--yes")
	i.wantJob(job, "done", 2)
	i.Restart()
	i.wantFiles("logs/b", "logs/open")
	i.wantPrinted(i.MustRun("job", "report", job.Job), "key,size,outcome,", `"logs/b","6","undelete",`)
	i.wantPrinted(i.MustRun("job", "list", "site"), job.Job)
	i.wantJob(i.job("job", "undo", job.Job, "--yes"), "done", 2)
	i.wantFiles()
}

func TestARollbackFromTheCommandLineCanKeepNewFiles(t *testing.T) {
	i := newIncident(t)
	harness.Must(t, i.write("old", ""))
	before := time.Now().Format(time.RFC3339Nano)
	harness.Must(t, i.write("new", ""))
	i.remove("old")
	plan := i.job("rollback", "site", "--to", before, "--dry-run")
	i.wantJob(i.job("job", "cancel", plan.Job), "cancelled", 0)
	plan = i.job("rollback", "site", "--to", before, "--keep-new", "--dry-run")
	i.wantJob(i.job("job", "pause", plan.Job), "planned", 1)
	i.wantJob(i.job("job", "resume", plan.Job), "done", 1)
	i.wantFiles("new", "old")
	i.wantJob(i.job("rollback", "site", "--to", before, "--yes"), "done", 1)
	i.wantJob(i.job("rollback", "site", "--to", before, "--yes"), "done", 0)
	i.wantFiles("old")
}

func TestMistakenRecoveriesAreWrongCalls(t *testing.T) {
	t.Parallel()
	site, _ := absentSite(t)
	for cause, args := range map[string][]string{
		"--yes":           {"undelete", "site"},
		"--to":            {"rollback", "site", "--yes"},
		"ambiguous":       {"undelete", "site", "--since", "03/04/2026", "--yes"},
		"happens twice":   {"rollback", "site", "--to", "2025-10-26 02:30", "--zone", "Europe/Paris", "--yes"},
		"in the future":   {"rollback", "site", "--to", "2999-01-01", "--yes"},
		"is before since": {"undelete", "site", "--since", "1h", "--until", "2h", "--yes"},
		"not a time":      {"undelete", "site", "--since", "", "--yes"},
		"--by is empty":   {"undelete", "site", "--by", "", "--yes"},
		"names no bucket": {"undelete", "/logs", "--yes"},
		"not an outcome":  {"job", "report", "some-job", "--outcome", "gone"},
		"no terminal":     {"job", "undo", "some-job"},
	} {
		wantFailure(t, site.Run(args...), 2, cause)
	}
}

// curlArgs keeps the developer's own settings and proxy out of a signed request.
func (i incident) curlArgs(query string, args ...string) []string {
	return append([]string{
		"--disable", "--noproxy", "*", "--fail-with-body", "--aws-sigv4", "aws:amz:us-east-1:s3",
		"--user", i.key.ID + ":" + i.key.Secret, i.S3URL + "/site?" + query,
	}, args...)
}

func TestCurlUndeletesAsTheManualShows(t *testing.T) {
	i := newIncident(t)
	harness.Must(t, i.write("logs/a", ""))
	i.remove("logs/a")
	curl := func(query string, args ...string) string {
		return newClientShell(t).run("curl", i.curlArgs(query, args...)...)
	}
	var job reportedJob
	harness.Must(t, json.Unmarshal([]byte(curl("undelete=", "--data", `{"prefix": "logs/", "since": "2h ago", "dry_run": true}`)), &job))
	i.wantJob(job, "planned", 1)
	i.wantPrinted(curl("items=&job="+job.Job), `"key":"logs/a"`)
	curl("job="+job.Job, "--data", `{"action": "resume"}`)
	harness.WaitFor(t, "the job's end", func() bool { return strings.Contains(curl("job="+job.Job), `"state":"done"`) })
	i.wantFiles("logs/a")
}
