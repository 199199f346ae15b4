package s3_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/jobs"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

func (s *site) putAndPurge(key string) { s.remove(key, s.put(key, "content")) }

// eraseSoftDeleted destroys what has been purged from the bucket.
func (s *site) eraseSoftDeleted() {
	must.Get(s.store.Erase(s.t.Context(), accounts.Operator, storage.Erasure{Bucket: *bucket}))(s.t)
}

func TestARequestUsesSoftDeletedVersionsOnlyWhenItAsks(t *testing.T) {
	for call, body := range map[string]string{"undelete": `{"since": %q, "soft_deleted": %t}`, "rollback": `{"to": %q, "soft_deleted": %t}`} {
		t.Run(call, func(t *testing.T) {
			s := newSite(t)
			id := s.put("k", "content")
			before := time.Now().Format(time.RFC3339Nano)
			s.remove("k", id)

			job := s.finished(s.job("/bucket?"+call, fmt.Sprintf(body, before, false)))
			want(t, "changed, lost and more", fmt.Sprint(job.Changed, job.Lost, job.MoreRecoverable), "0 1 true")
			want(t, "the warning", strings.Contains(strings.Join(job.Warnings, " "), `"soft_deleted": true`), true)
			want(t, "without asking", s.get("k"), "NoSuchKey")

			job = s.finished(s.job("/bucket?"+call, fmt.Sprintf(body, before, true)))
			want(t, "changed, reinstated and warnings", fmt.Sprint(job.Changed, job.ReinstatedVersions, job.ReinstatedBytes, job.Warnings), "1 1 7 []")
			want(t, "the version", s.raw("GET", "/bucket/k?versionId="+id, "").body, "content")
		})
	}
}

func TestOnlyThoseWhoManageABucketReachItsSoftDeletedVersions(t *testing.T) {
	s := newSite(t)
	id := s.put("k", "content")
	rollback := fmt.Sprintf(`{"to": %q, "soft_deleted": %%t}`, time.Now().Format(time.RFC3339Nano))
	s.remove("k", id)
	editor := s.newUser("editor")
	s.grant(access.Grant{Grantee: access.User(editor.id()), Permission: access.CanRead, OpensFiles: true})
	s.grant(access.Grant{Grantee: access.User(editor.id()), Permission: access.CanWrite})

	want(t, "an editor is told of more", editor.job("/bucket?rollback", fmt.Sprintf(rollback, false)).MoreRecoverable, false)
	want(t, "an editor", editor.raw("POST", "/bucket?rollback", fmt.Sprintf(rollback, true)).code(), "AccessDenied")
	want(t, "a key that reads", s.limitedKey(access.Limits{ReadOnly: true}).raw("POST", "/bucket?rollback", fmt.Sprintf(rollback, true)).code(), "AccessDenied")
	want(t, "the file", s.get("k"), "NoSuchKey")
}

func TestUnderMFADeleteSoftDeletedVersionsNeedACode(t *testing.T) {
	s := newSite(t)
	s.putAndPurge("k")
	s.raw("PUT", "/bucket?versioning", versioningXML("Enabled"), s.freshCode()...)
	want(t, "without a code", s.raw("POST", "/bucket?undelete", `{"soft_deleted": true}`).code()+" "+s.get("k"), "AccessDenied NoSuchKey")
	s.finished(s.job("/bucket?undelete", `{"soft_deleted": true}`, s.freshCode()...))
	want(t, "with one", s.get("k"), "content")
}

func TestARequestCannotSetTheOtherFieldsOfAJob(t *testing.T) {
	s := newSite(t)
	s.putAndPurge("k")
	for _, field := range []string{`"private": true`, `"emptied_at": "2020-01-01T00:00:00Z"`, `"kind": "empty"`, `"bucket": "other"`, `"keys": ["k"]`} {
		got := s.raw("POST", "/bucket?undelete", `{"soft_deleted": true, `+field+`}`)
		want(t, field, got.status == 400 && strings.Contains(got.body, "unknown field"), true)
	}
	want(t, "the file", s.get("k"), "NoSuchKey")
}

func TestAJobSaysForGoodOnlyWithoutSoftDelete(t *testing.T) {
	s := newSite(t)
	s.put("k", "content")
	for period, words := range map[time.Duration]string{0: "for good", 48 * time.Hour: "for 2 days"} {
		must.OK(t, s.store.SetSoftDelete(t.Context(), accounts.Operator, *bucket, &period))
		spec := recovery.Spec{Kind: recovery.Empty, Bucket: *bucket, Folders: []string{""}}
		target := "/bucket?job=" + must.Get(s.store.Jobs.Plan(t.Context(), s.actor(), spec, jobs.UntilDone))(t).ID
		refusal := s.raw("POST", target, `{"action": "resume"}`)
		want(t, "resuming without consent", refusal.code(), "InvalidBucketState")
		for _, body := range []string{refusal.body, s.raw("GET", target, "").body} {
			if !strings.Contains(body, words) || period > 0 && strings.Contains(body, "for good") {
				t.Errorf("with a period of %s, the reply is %s", period, body)
			}
		}
	}
	want(t, "the file", s.get("k"), "content")
}
