package s3_test

import (
	"strings"
	"testing"
	"time"

	"github.com/pquerna/otp/totp"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/storagetest/must"
)

func versioningXML(mfaDelete string) string {
	if mfaDelete != "" {
		mfaDelete = "<MfaDelete>" + mfaDelete + "</MfaDelete>"
	}
	return "<VersioningConfiguration><Status>Enabled</Status>" + mfaDelete + "</VersioningConfiguration>"
}

// freshCode enrols a new second factor, which spares the wait for the next code.
func (s *site) freshCode() []string {
	factor := must.Get(s.accounts.IssueSecondFactor(s.t.Context(), accounts.Operator, s.id()))(s.t)
	return []string{"X-Amz-Mfa", factor.Serial + " " + must.Get(totp.GenerateCode(factor.Secret, time.Now()))(s.t)}
}

func TestMFADeleteIsSwitchedOnlyWithACode(t *testing.T) {
	s := newSite(t)
	set := func(state string, code ...string) int {
		return s.raw("PUT", "/bucket?versioning", versioningXML(state), code...).status
	}
	want(t, "saying Disabled while it is", set("Disabled"), 200)
	want(t, "another word", set("On"), 400)
	want(t, "with no second factor", set("Enabled", "X-Amz-Mfa", "serial 123456"), 403)
	want(t, "with no serial", set("Enabled", "X-Amz-Mfa", "123456"), 400)
	for _, state := range []string{"Enabled", "Disabled"} {
		want(t, state+" without a code", set(state), 403)
		want(t, state, set(state, s.freshCode()...), 200)
		want(t, "shown", s.raw("GET", "/bucket?versioning", "").element("MfaDelete") == "Enabled", state == "Enabled")
	}
}

func TestUnderMFADeleteOneCodeServesOneRequest(t *testing.T) {
	s := newSite(t)
	s.raw("PUT", "/bucket?versioning", versioningXML("Enabled"), s.freshCode()...)
	single, batch := "/bucket/a?versionId="+s.put("a", ""), "<Delete><Object><Key>live</Key></Object>"
	for _, key := range []string{"b", "c"} {
		batch += "<Object><Key>" + key + "</Key><VersionId>" + s.put(key, "") + "</VersionId></Object>"
	}
	batch += "</Delete>"
	s.put("live", "kept")
	want(t, "one version without a code", s.raw("DELETE", single, "").code(), "AccessDenied")
	want(t, "a batch without a code", s.raw("POST", "/bucket?delete", batch).status, 403)
	code := s.freshCode()
	want(t, "one version", s.raw("DELETE", single, "", code...).status, 204)
	want(t, "a batch with the used code", s.raw("POST", "/bucket?delete", batch, code...).status, 403)
	want(t, "the rest of the refused batches", s.get("live"), "kept")
	want(t, "a batch", strings.Count(s.raw("POST", "/bucket?delete", batch, s.freshCode()...).body, "<Deleted>"), 3)
	want(t, "adding a marker", s.raw("DELETE", "/bucket/live", "").status, 204)
}

func TestAFullBucketSaysSoAndCanBeCleanedUp(t *testing.T) {
	s := newSite(t)
	must.OK(t, s.store.SetQuota(t.Context(), access.Actor{UserID: s.id()}, *bucket, storage.Quota{Objects: 1}))
	id := s.put("k", "")
	want(t, "one more", s.raw("PUT", "/bucket/more", "").code(), "QuotaExceeded")
	s.raw("DELETE", "/bucket/k?versionId="+id, "")
	want(t, "after a purge", s.raw("PUT", "/bucket/more", "").status, 200)
}

func TestAKeyThatNoLongerWorksSaysWhy(t *testing.T) {
	s := newSite(t)
	for reason, change := range map[string]string{
		"is disabled": "disabled = true", "has expired": "expires_at = now() - interval '1 hour'", "secret.key": "sealed_secret = sealed_secret || 'x'",
	} {
		key := s.limitedKey(access.Limits{})
		must.Get(s.db.ExecContext(t.Context(), "UPDATE access_keys SET "+change+" WHERE id = $1", key.credential.KeyID))(t)
		got := key.raw("GET", "/bucket", "")
		want(t, reason, got.code(), "InvalidAccessKeyId")
		want(t, got.element("Message"), strings.Contains(got.element("Message"), reason), true)
	}
}
