package s3_test

import (
	"crypto/hmac"
	"crypto/sha1"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"net/url"
	"strings"
	"testing"
	"time"

	"cairn/handlers/scripting"
	"cairn/storage/access"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

func decoded[T any](t *testing.T, r reply) (value T) {
	t.Helper()
	must.OK(t, json.Unmarshal([]byte(r.body), &value))
	return value
}

func (c *client) job(target, body string, headers ...string) scripting.Report {
	c.t.Helper()
	got := c.raw("POST", target, body, headers...)
	if got.status >= 300 {
		c.t.Fatalf("%s %s: %s", target, body, got.body)
	}
	return decoded[scripting.Report](c.t, got)
}

// finished waits for a job that outlasts its reply, as it can on a busy machine.
func (c *client) finished(job scripting.Report) scripting.Report {
	for job.State == recovery.Running {
		job = c.job("/bucket?job="+job.Job, `{"action": "resume"}`)
	}
	return job
}

func (s *site) putAndDelete(keys ...string) {
	for _, key := range keys {
		s.put(key, "content")
		s.raw("DELETE", "/bucket/"+key, "")
	}
}

func TestAnUndeleteIsPlannedRunAndUndoneInJSON(t *testing.T) {
	s := newSite(t)
	s.putAndDelete("logs/a", "logs/b", "logs-old/a")
	plan := s.job("/bucket?undelete", `{"prefix": "logs", "since": "2020-06-01 14:05", "zone": "Europe/Paris", "by": "OWNER", "dry_run": true}`)
	want(t, "the plan", fmt.Sprint(plan.State, " ", plan.Changed, " ", plan.Since.Format(time.RFC3339)), "planned 2 2020-06-01T14:05:00+02:00")
	want(t, "after a dry run", s.get("logs/a"), "NoSuchKey")

	job := s.finished(s.job("/bucket?job="+plan.Job, `{"action": "resume"}`))
	want(t, "changed", job.Changed, 2)
	want(t, "files", s.get("logs/b")+s.get("logs-old/a"), "contentNoSuchKey")
	type page struct {
		Items []scripting.Item
		Jobs  []scripting.Report
		Next  string
	}
	first := decoded[page](t, s.raw("GET", "/bucket?items&limit=1&job="+job.Job, ""))
	second := decoded[page](t, s.raw("GET", "/bucket?items&job="+job.Job+"&after="+first.Next, ""))
	want(t, "items", fmt.Sprint(first.Items, second.Items), "[{logs/a 7 undelete true false }] [{logs/b 7 undelete true false }]")
	want(t, "listed", decoded[page](t, s.raw("GET", "/bucket?jobs", "")).Jobs[0].Job, job.Job)

	want(t, "undone", s.finished(s.job("/bucket?job="+job.Job, `{"action": "undo"}`)).Changed, 2)
	want(t, "after the undo", s.get("logs/a"), "NoSuchKey")
}

func TestARollbackInJSONUndoesOneKeysChanges(t *testing.T) {
	s := newSite(t)
	s.put("a", "good")
	s.put("b", "good")
	thief, before := s.limitedKey(access.Limits{}), time.Now().Format(time.RFC3339Nano)
	for _, key := range []string{"a", "b", "new"} {
		thief.put(key, "junk")
	}
	s.put("b", "mended")
	job := s.finished(s.job("/bucket?rollback", fmt.Sprintf(`{"to": %q, "by": %q, "keep_new": true}`, before, thief.credential.KeyID)))
	want(t, "changed and skipped", [2]int64{job.Changed, job.Skipped}, [2]int64{1, 1})
	want(t, "files", s.get("a")+s.get("b")+s.get("new"), "goodmendedjunk")
}

func TestAMistakenJobRequestChangesNothing(t *testing.T) {
	s := newSite(t)
	s.putAndDelete("k")
	plan := "job=" + s.job("/bucket?undelete", `{"dry_run": true}`).Job
	for _, c := range [][3]string{
		{"undelete", `{"dryrun": true}`, `unknown field \"dryrun\"`},
		{"undelete", `{"to": "1h"}`, `unknown field \"to\"`},
		{"undelete", `{"dry_run": "yes"}`, "dry_run takes a bool"},
		{"undelete", ``, "JSON object"},
		{"undelete", `null`, "JSON object"},
		{"undelete", `{} {"dry_run": true}`, "more after"},
		{"undelete", `{"since": "03/04/2026"}`, "ambiguous"},
		{"undelete", `{"since": ""}`, "not a time"},
		{"undelete", `{"since": "1h", "until": "2h"}`, "is before"},
		{"undelete", `{"by": ""}`, "o user or access key"},
		{"undelete", `{"by": "onwer"}`, "o user or access key"},
		{"undelete", `{"zone": "Mars/Olympus"}`, "unknown"},
		{"rollback", `{}`, "not a time"},
		{"rollback", `{"to": "2999-01-01"}`, "future"},
		{plan, `{"action": "go"}`, "must be pause"},
		{plan, `{"action": "resume", "dry_run": true}`, "Only the action undo"},
	} {
		if got := s.raw("POST", "/bucket?"+c[0], c[1]); got.status != 400 || !strings.Contains(got.body, c[2]) {
			t.Errorf("%q: got %d %s", c, got.status, got.body)
		}
	}
	want(t, "an unknown job", s.raw("GET", "/bucket?job=none", "").code(), "NoSuchJob")
	want(t, "an unknown outcome", s.raw("GET", "/bucket?items&outcome=gone&"+plan, "").code(), "InvalidArgument")
	want(t, "cancelled", s.job("/bucket?"+plan, `{"action": "cancel"}`).State, recovery.Cancelled)
	want(t, "resuming that", s.raw("POST", "/bucket?"+plan, `{"action": "resume"}`).code(), "InvalidArgument")
	want(t, "the file", s.get("k"), "NoSuchKey")
}

func TestNoPresignedURLStartsAJob(t *testing.T) {
	s := newSite(t)
	s.putAndDelete("k")
	postV2 := func(signed, sent, body string) reply {
		expires := fmt.Sprint(time.Now().Add(time.Hour).Unix())
		mac := hmac.New(sha1.New, []byte(s.credential.Secret))
		mac.Write([]byte("POST\n\n\n" + expires + "\n" + signed))
		query := url.Values{"AWSAccessKeyId": {s.credential.KeyID}, "Expires": {expires}, "Signature": {base64.StdEncoding.EncodeToString(mac.Sum(nil))}}
		return s.anonymous().raw("POST", sent+"&"+query.Encode(), body)
	}
	want(t, "an S3 operation", postV2("/bucket/big?uploads", "/bucket/big?uploads", "").status, 200)
	plan := s.job("/bucket?undelete", `{"dry_run": true}`).Job
	for target, body := range map[string]string{"/bucket?undelete": `{}`, "/bucket?rollback": `{"to": "1h"}`, "/bucket?job=" + plan: `{"action": "resume"}`} {
		want(t, target, postV2(target, target, body).code(), "AccessDenied")
		want(t, target+" added later", postV2("/bucket", target, body).status, 403)
	}
	want(t, "the file", s.get("k"), "NoSuchKey")
}

func TestUnderMFADeleteAnUndeleteNeedsACode(t *testing.T) {
	s := newSite(t)
	s.putAndDelete("k")
	s.raw("PUT", "/bucket?versioning", versioningXML("Enabled"), s.freshCode()...)
	want(t, "a dry run", s.job("/bucket?undelete", `{"dry_run": true}`).Changed, 1)
	want(t, "without a code", s.raw("POST", "/bucket?undelete", `{}`).code()+" "+s.get("k"), "AccessDenied NoSuchKey")
	s.finished(s.job("/bucket?undelete", `{}`, s.freshCode()...))
	want(t, "with one", s.get("k"), "content")
}
