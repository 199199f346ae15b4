package console

import (
	"net/http"
	"testing"
	"time"

	"cairn/storage"
)

// purgeAll removes every version and marker in the bucket, as its owner.
func (s *site) purgeAll() {
	s.t.Helper()
	listed, err := s.store.ListVersions(s.t.Context(), s.actor("ada"), storage.ListQuery{Bucket: bucket}, "")
	must(s.t, err)
	for _, entry := range listed.Items {
		_, err := s.store.Delete(s.t.Context(), s.actor("ada"), bucket, storage.Deletion{Key: entry.Key, VersionID: entry.VersionID()})
		must(s.t, err)
	}
}

func (s *site) expectVersions(inHistory, softDeleted int64) {
	s.t.Helper()
	found, err := s.store.Bucket(s.t.Context(), s.actor("ada"), bucket)
	must(s.t, err)
	if usage := found.Usage; usage.Versions != inHistory || usage.SoftDeleted != softDeleted {
		s.t.Fatalf("%d versions are in the history and %d soft-deleted, want %d and %d", usage.Versions, usage.SoftDeleted, inHistory, softDeleted)
	}
}

// ageSignIns makes every sign-in too old for erasing.
func (s *site) ageSignIns() {
	_, err := s.db.ExecContext(s.t.Context(), `UPDATE sessions SET created_at = created_at - interval '6 minutes'`)
	must(s.t, err)
}

// newSiteToErase has a soft-deleted file in each of two folders, a deleted file, and a live one with two versions.
func newSiteToErase(t *testing.T) (*site, *visitor) {
	s := newSite(t)
	owner := s.owner(true)
	owner.upload("logs/a", "a")
	owner.upload("logs-old/b", "b")
	s.purgeAll()
	owner.upload("hidden", "hidden")
	owner.post(at("delete"), "key", "hidden").expect(http.StatusOK)
	owner.upload("live", "first")
	owner.upload("live", "second")
	s.expectVersions(3, 2)
	return s, owner
}

func TestErasingTakesWhatItsQuestionCounted(t *testing.T) {
	s, owner := newSiteToErase(t)
	question := owner.get(at("erase", "folder", "logs")).expect(http.StatusOK, "1 version (1 B)", "It cannot be undone")
	owner.post(at("erase"), "confirm", bucket, "shown", "2099-01-01T00:00:00Z").expect(http.StatusBadRequest)
	owner.submit(question, "confirm", "wrong").expect(http.StatusBadRequest)
	s.expectVersions(3, 2)
	owner.submit(question, "confirm", bucket).expect(http.StatusOK, "Erased 1 version (1 B).")
	s.expectVersions(3, 1)
	owner.get(at("erase", "folder", "logs")).expect(http.StatusOK, "There is nothing to erase")

	question = owner.get(at("erase")).expect(http.StatusOK, "2 versions (7 B)", "erase only the 1 version (1 B)")
	owner.post(at("delete"), "key", "live").expect(http.StatusOK)
	owner.submit(question, "confirm", bucket).expect(http.StatusOK, "Erased 2 versions (7 B).")
	s.expectVersions(2, 0)
}

func TestErasingOnlyWhatIsSoftDeletedLeavesDeletedFiles(t *testing.T) {
	s, owner := newSiteToErase(t)
	usage := owner.get(at("usage")).expect(http.StatusOK, "in 2 removed versions, not yet erased", "erased, and their space freed, on")
	owner.submit(owner.get(usage.first(`href="([^"]*/erase[^"]*)"`)), "confirm", bucket).expect(http.StatusOK, "Erased 2 versions")
	s.expectVersions(3, 0)
}

func TestErasingNeedsAFreshSignInAndACode(t *testing.T) {
	s, owner := newSiteToErase(t)
	question := owner.get(at("erase", "key", "logs/a"))
	s.ageSignIns()
	stale := owner.submit(question, "confirm", bucket).expect(http.StatusOK, "needs a sign-in of the last five minutes")
	s.expectVersions(3, 2)

	signIn := owner.get(stale.first(`href="(/login[^"]*)"`))
	question = owner.submit(signIn, "login", "ada", "password", password).expect(http.StatusOK, "logs/a", "It cannot be undone")
	s.freshCode("ada")
	askedForCode := owner.submit(question, "confirm", bucket).expect(http.StatusOK, "whether files can be recovered")
	s.expectVersions(3, 2)
	s.withCode(owner, askedForCode).expect(http.StatusOK, "Erased 1 version")
	s.expectVersions(3, 1)
}

func TestOnlyAShorterPeriodNeedsAFreshSignIn(t *testing.T) {
	s := newSite(t)
	owner := s.owner(false)
	expectPeriod := func(want time.Duration) {
		t.Helper()
		if got := s.store.Protection().PeriodOf(new(s.settings())); got != want {
			t.Fatalf("the period is %s, want %s", got, want)
		}
	}
	s.ageSignIns()
	owner.post(at("soft-delete"), "period", "30").expect(http.StatusOK, "can be recovered for 30 days")
	for _, refused := range []string{"366 days", "soon", "-1"} {
		owner.post(at("soft-delete"), "period", refused).expect(http.StatusBadRequest).first(`name="period"[^>]*(aria-invalid)`)
	}
	stale := owner.post(at("soft-delete"), "period", "").expect(http.StatusOK, "A shorter period needs a sign-in")
	expectPeriod(30 * 24 * time.Hour)

	owner.submit(owner.get(stale.first(`href="(/login[^"]*)"`)), "login", "ada", "password", password).expect(http.StatusOK).first(`name="period" value="()"`)
	owner.post(at("soft-delete"), "period", "").expect(http.StatusOK)
	expectPeriod(storage.DefaultSoftDelete)
	owner.post(at("soft-delete"), "period", "0").expect(http.StatusOK, "Soft delete is off")
	expectPeriod(0)
}

func TestAQuotaThatWouldEraseNeedsAFreshSignIn(t *testing.T) {
	s, owner := newSiteToErase(t)
	s.ageSignIns()
	owner.post(at("usage"), "bytes", "2").expect(http.StatusOK, "below the 2 B that is removed but recoverable")
	stale := owner.post(at("usage"), "bytes", "1", "objects", "9").expect(http.StatusOK, "Such a quota needs a sign-in")
	if quota := s.settings().Quota; quota.Bytes != 2 {
		t.Fatalf("the quota is %+v", quota)
	}

	signIn := owner.get(stale.first(`href="(/login[^"]*)"`))
	owner.submit(signIn, "login", "ada", "password", password).expect(http.StatusOK, "Save quota").first(`name="objects" value="(9)"`)
	owner.post(at("usage"), "bytes", "1").expect(http.StatusOK)
	if quota := s.settings().Quota; quota.Bytes != 1 {
		t.Errorf("the quota is %+v", quota)
	}
}
